package dev.cordon.format.internal.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.format.ImportOptions;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkFiles;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripData;
import dev.cordon.format.TripPreview;
import dev.cordon.testing.Folders;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trip tables as their authors publish them. */
class PublicTripsTest {
    private static SourceFile file(String name) {
        return new SourceFile(name, Folders.publicData().resolve(name));
    }

    /** The totals are the files' own, and the pairs were counted by another program. */
    @ParameterizedTest
    @CsvSource({
        "SiouxFalls, 528, 360600, 0",
        "Anaheim, 1406, 104694.40, 0",
        "Barcelona, 7922, 184679.561, 0",
        "ChicagoSketch, 93135, 1260907.44, 123414.0"
    })
    void tntpTripsAddUpToTheirPublishedTotals(String city, int pairs, double total, double withinZones) {
        NetworkData network = NetworkFiles.read(List.of(file("tntp/" + city + "_net.tntp")), ImportOptions.NONE)
                .network();
        TripPreview read = TripFileReader.preview(List.of(file("tntp/" + city + "_trips.tntp")), network, Map.of());

        assertThat(read.tableOrThrow().pairs().pairCount()).isEqualTo(pairs);
        assertThat(read.tableOrThrow().pairs().total()).isCloseTo(total - withinZones, within(0.01));
        assertThat(read.warnings()).hasSize(withinZones > 0 ? 1 : 0);
    }

    /** The workbook's rows are exits: its cell in the row RM and the column EN is 113.71, and the opposite one 122.48. */
    @Test
    void bartsWorkbookWithItsCodesAndItsFeedGivesEveryPairItsTravellersAndItsFare() {
        NetworkData network = NetworkFiles.read(List.of(file("gtfs/bart-2018.zip")), ImportOptions.NONE)
                .network();
        TripPreview read = TripFileReader.preview(
                List.of(file("trips/Ridership_201806.xlsx"), file("trips/bart_codes.csv"), file("gtfs/bart-2018.zip")),
                network,
                Map.of());
        TripData table = read.tableOrThrow();

        assertThat(table.pairs().pairCount()).isEqualTo(2256);
        assertThat(table.fareCount()).isEqualTo(2256);
        assertThat(table.pairs().total()).isCloseTo(420_286.38 - 1_870.48, within(0.01));
        assertThat(TripUpload.pairs(table))
                .containsPattern("DELN>RICH 113.71\\d+ @2.5 ")
                .containsPattern("SSAN>SFIA \\S+ @8.35 ");
        assertThat(read.question()).contains("Exit stations");
        assertThat(read.unmatched()).isEmpty();
        assertThat(read.warnings())
                .as("the other sheets, the rows and the diagonal")
                .hasSize(3);
    }
}
