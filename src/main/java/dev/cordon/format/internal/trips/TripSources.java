package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import com.fasterxml.jackson.core.JsonParser;
import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOption;
import dev.cordon.format.NetworkData;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripData;
import dev.cordon.format.TripOption;
import dev.cordon.format.internal.Contents;
import dev.cordon.format.internal.FormatReader;
import dev.cordon.format.internal.ReadLimits;
import dev.cordon.format.internal.Upload;
import dev.cordon.format.internal.json.JsonCursor;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.SourceTable;
import dev.cordon.format.internal.text.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of an upload by their part in a trip table: which holds the trips, which the codes and which the fares. */
final class TripSources implements FormatReader {
    private static final Pattern USUAL_NAME = Pattern.compile("(?i)(demand|trips)[^/]*$");
    private static final Pattern OTHER_GMNS_TABLE = Pattern.compile("(?i)(.*/)?(link|node|config|movement|lane)\\.csv");

    private final TripReading reading;

    /** The TNTP and JSON files, which are no tables. */
    private final List<TextFile> texts = new ArrayList<>();

    private final List<SourceTable> unused = new ArrayList<>();
    private @Nullable GtfsFares fares;

    TripSources(TripReading reading) {
        this.reading = reading;
    }

    @Override
    public List<String> names() {
        return List.of();
    }

    @Override
    public void find(Contents contents) throws IOException {
        List<SourceFile> others = new ArrayList<>(contents.untaken());
        fares = GtfsFares.take(others, reading);
        for (SourceFile file : contents.untaken()) {
            if (!others.contains(file)) {
                contents.takeUnlisted(file);
            }
        }
        texts.addAll(contents.takeText(this, file -> isTntp(file) || file.head().startsWith("{")));
    }

    private boolean isTntp(TextFile file) {
        return reading.is(TripOption.FORMAT, "tntp")
                || TntpTrips.recognises(file)
                || file.head().contains("<END OF METADATA>");
    }

    @Nullable
    GtfsFares fares() {
        return fares;
    }

    /** Reads the file or sheet that holds the trips. */
    ListedPairs readPairs(List<SourceTable> tables) throws IOException {
        unused.addAll(tables);
        reading.setting(TripOption.FORMAT, "");
        if (texts.isEmpty() && tables.isEmpty() && fares != null) {
            return everyPair();
        }
        String name = choose();
        for (TextFile text : texts) {
            if (text.name().equals(name)) {
                texts.remove(text);
                return read(text);
            }
        }
        SourceTable table = table(name, TripOption.TRIP_FILE);
        unused.remove(table);
        return read(table);
    }

    private String choose() {
        List<String> all = Stream.concat(
                        texts.stream().map(TextFile::name), unused.stream().map(SourceTable::name))
                .toList();
        if (all.isEmpty()) {
            throw new FormatException(
                    "it is empty, or holds no table. Upload trips as CSV, XLSX or TNTP, with origins, destinations and counts.");
        }
        String given = reading.given(TripOption.TRIP_FILE);
        List<String> likely = given == null
                ? likely()
                : all.stream().filter(name -> Upload.isCalled(name, given)).toList();
        String name = likely.isEmpty() ? Objects.requireNonNullElse(given, all.get(0)) : likely.get(0);
        if (all.size() > 1) {
            reading.setting(TripOption.TRIP_FILE, name);
        }
        if (given == null) {
            likely.stream()
                    .skip(1)
                    .forEach(other -> reading.warnings.add(
                            "The trips were read from %s. Others have trips too, and can be chosen instead (tripFile)"
                                    .formatted(name),
                            quote(other.substring(other.lastIndexOf('/') + 1))));
        }
        unused.removeIf(table -> likely.contains(table.name()) && !table.name().equals(name));
        texts.removeIf(text -> likely.contains(text.name()) && !text.name().equals(name));
        return name;
    }

    /** Those that look like trips, in the order of the upload; failing that, those that have a column of numbers. */
    private List<String> likely() {
        List<String> likely = Stream.concat(
                        texts.stream()
                                .filter(text -> !isTntp(text) || TntpTrips.recognises(text))
                                .map(TextFile::name),
                        unused.stream().filter(this::holdsTrips).map(SourceTable::name))
                .sorted(Comparator.comparing(name ->
                        name.contains(".xlsx/") || !USUAL_NAME.matcher(name).find()))
                .toList();
        return !likely.isEmpty()
                ? likely
                : unused.stream()
                        .filter(table -> table.usualWidth() > 2
                                && table.sample().stream().anyMatch(Row::hasNumber))
                        .map(SourceTable::name)
                        .limit(1)
                        .toList();
    }

    private boolean holdsTrips(SourceTable table) {
        return !OTHER_GMNS_TABLE.matcher(table.name()).matches()
                && (PairList.recognises(table) || MatrixLayout.find(table, reading.nodes) != null);
    }

    private SourceTable table(String name, TripOption option) {
        return unused.stream()
                .filter(table -> Upload.isCalled(table.name(), name))
                .findFirst()
                .orElseThrow(() -> new FormatException("There is no table %s to be had. For %s, choose one of %s."
                                .formatted(quote(name), option.key(), String.join(", ", reading.tables.files)))
                        .at(""));
    }

    private ListedPairs read(TextFile text) throws IOException {
        if (!isTntp(text)) {
            reading.setting(TripOption.FORMAT, "document");
            try (Reader characters = text.open();
                    JsonParser parser = JsonCursor.FACTORY.createParser(characters)) {
                return TripDocument.list(parser, text.name(), reading);
            }
        } else if (text.head().contains("<NUMBER OF LINKS>")) {
            throw new FormatException("this is a TNTP network. Upload the file whose name ends in _trips.tntp.")
                    .at(text.name());
        }
        reading.setting(TripOption.FORMAT, "tntp");
        return new TntpTrips(text, reading).read();
    }

    private ListedPairs read(SourceTable table) throws IOException {
        MatrixLayout matrix = table.dialect().isRecords() ? null : MatrixLayout.find(table, reading.nodes);
        boolean chosenEnds = reading.given(TripOption.FROM) != null;
        if (!reading.setting(TripOption.FORMAT, matrix == null || chosenEnds ? "list" : "matrix")
                .equals("matrix")) {
            return new PairList(table, reading).read();
        }
        String headerRow = reading.given(TripOption.HEADER_ROW);
        return new Matrix(matrix == null || headerRow != null ? MatrixLayout.of(table, headerRow) : matrix, reading)
                .read();
    }

    /** A feed has fares but no travellers. */
    private ListedPairs everyPair() {
        NetworkData network = reading.network;
        ReadLimits.check((long) network.nodeCount() * (network.nodeCount() - 1), TripData.MOST_PAIRS, "pairs of nodes");
        ListedPairs pairs = new ListedPairs("The GTFS feed", "pair");
        IntStream.range(0, network.nodeCount()).forEach(node -> pairs.place(network.nodeId(node)));
        for (int from = 0; from < network.nodeCount(); from++) {
            for (int to = 0; to < network.nodeCount(); to++) {
                if (from != to) {
                    pairs.add(from, to, 1, pairs.size + 1L);
                }
            }
        }
        reading.warnings.add("A GTFS feed counts no travellers, so every pair of stations was given one."
                + " Add your counts as a second file, if you have any.");
        return pairs;
    }

    /** The nodes that a second table gives to the trips' codes; none without such a table. */
    Map<String, int[]> readCodes(ListedPairs pairs) throws IOException {
        String given = reading.given(TripOption.CODE_FILE);
        CodeTable best = null;
        if (given == null) {
            for (SourceTable table : unused) {
                boolean other = holdsTrips(table)
                        || OTHER_GMNS_TABLE.matcher(table.name()).matches();
                CodeTable codes = other ? null : new CodeTable(table, pairs, reading);
                best = codes != null && codes.fit() > (best == null ? 0 : best.fit()) ? codes : best;
            }
        } else if (!given.equals(ImportOption.NONE)) {
            best = new CodeTable(table(given, TripOption.CODE_FILE), pairs, reading);
        }
        String name = best == null ? "" : best.name();
        if (!unused.isEmpty() || given != null) {
            reading.setting(TripOption.CODE_FILE, name);
        }
        Stream.concat(
                        texts.stream().map(TextFile::name),
                        unused.stream().filter(table -> !holdsTrips(table)).map(SourceTable::name))
                .filter(file -> !file.equals(name))
                .forEach(file -> reading.warnings.add("These files or sheets gave neither trips nor codes", file));
        return best == null ? Map.of() : best.read();
    }
}
