package dev.cordon.format.internal.trips;

import dev.cordon.core.trips.Trips;
import dev.cordon.format.FormatException;
import dev.cordon.format.NetworkData;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripData;
import dev.cordon.format.TripOption;
import dev.cordon.format.TripPreview;
import dev.cordon.format.internal.Contents;
import dev.cordon.format.internal.Upload;
import dev.cordon.format.internal.csv.CsvFormat;
import dev.cordon.format.internal.xlsx.XlsxFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps from an upload to a trip table on a network. */
public final class TripFileReader {
    /** Reads a table, or throws why it cannot. */
    interface Attempt {
        TripData read(TripReading reading) throws IOException;
    }

    private TripFileReader() {}

    public static TripPreview preview(List<SourceFile> files, NetworkData network, Map<String, String> parameters) {
        String place = files.isEmpty() ? "" : Upload.printable(files.get(0).name());
        return attempt(new TripReading(network, parameters), place, reading -> {
            if (files.isEmpty()) {
                throw new FormatException("There is no file. Choose one, or paste a table.");
            }
            try (Contents contents = new Contents(reading.tables)) {
                TripSources sources = new TripSources(reading);
                contents.find(files, List.of(new XlsxFormat(), sources, new CsvFormat()));
                ListedPairs pairs = sources.readPairs(contents.takeTables());
                return finish(pairs, sources.readCodes(pairs), sources.fares(), reading);
            }
        });
    }

    static TripPreview attempt(TripReading reading, String place, Attempt attempt) {
        try {
            return reading.preview(attempt.read(reading), null);
        } catch (FormatException refusal) {
            return reading.preview(null, refusal.at(place));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** From the pairs as a file lists them to a table on the network. */
    static TripData finish(ListedPairs pairs, Map<String, int[]> codes, @Nullable GtfsFares fares, TripReading reading)
            throws IOException {
        NodePairs.Rows rows;
        try {
            if (pairs.size == 0) {
                throw new FormatException("no pair has travellers. Add a pair with a count above 0.");
            } else if (!pairs.singleTravellers
                    && reading.setting(TripOption.REPEATS, "refuse").equals("refuse")) {
                pairs.refuseRepeats("Remove one, or add such rows up (repeats=add).");
            }
            ListedPairs.checked(pairs.total(), () -> "the sum of the counts");
            rows = NodePairs.of(pairs, PlaceMatching.match(pairs, codes, reading), reading);
        } catch (FormatException refusal) {
            throw refusal.at(pairs.file);
        }
        Trips trips = rows.hours().length == 0 ? rows.trips() : HourlyRows.summed(rows.trips(), row -> true);
        if (fares != null) {
            fares.fill(trips);
            HourlyRows.copyFares(trips, rows.trips());
        }
        Unreachable.report(trips, reading);
        return TripData.of(rows.trips(), rows.hours(), reading.network);
    }
}
