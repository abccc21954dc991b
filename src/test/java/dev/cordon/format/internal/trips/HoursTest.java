package dev.cordon.format.internal.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripData;
import dev.cordon.format.TripFiles;
import dev.cordon.testing.Folders;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoursTest {
    private static final String BY_HOUR = "hour,from,to,count,fare\n8,a,b,30,4\n07:00,a,b,10,2\n24,b,a,5,\n,b,a,1,\n";

    @Test
    void aPairComesOnceForEachHourAndAddsUpOverThoseChosen() throws IOException {
        TripData table = TripUpload.text(BY_HOUR).preview().tableOrThrow();
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        TripFiles.writeDocument(table, "", document);
        TripData sent = TripFiles.previewDocument(
                        new ByteArrayInputStream(document.toByteArray()), TripUpload.LINE, Map.of())
                .tableOrThrow();
        for (TripData same : List.of(table, TripFiles.decode(TripFiles.encode(table)), sent)) {
            assertThat(same.hours()).containsExactly(7, 8, TripData.NO_HOUR, 24);
            assertThat(same.pairs().count()).containsExactly(40, 6);
            assertThat(same.pairs().fare()[0]).as("the mean by travellers").isEqualTo(3.5);
            assertThat(same.during(7, 8).pairs().count()).containsExactly(10);
            assertThat(same.during(8, 25).pairs().count()).containsExactly(30, 5);
            assertThat(same.travellers(hour -> hour == TripData.NO_HOUR)).isEqualTo(1);
        }
        assertThatThrownBy(() -> table.during(10, 12)).hasMessageContaining("between 7 and 25");
    }

    @Test
    void whatIsNoHourIsSaid() {
        assertThat(TripUpload.text(BY_HOUR + "8,a,b,1,\n").refusal()).contains("listed twice for hour 8");
        assertThat(TripUpload.text("from,to,count,hour\na,b,5,7\na,b,3,8\nb,a,1,7:30\n")
                        .refusal())
                .contains("listed twice", "row 4 holds \"7:30\"");
        TripUpload periods = TripUpload.text("hour,from,to,count\nAM,a,b,1\n");
        assertThat(periods.warnings()).contains("\"hour\" was left out", "\"AM\"");
        assertThat(periods.with("hour", "hour").refusal()).contains("\"AM\" is no hour");
        assertThatThrownBy(() -> TripUpload.text("from,to,count\na,b,1\n")
                        .preview()
                        .tableOrThrow()
                        .during(0, 48))
                .hasMessageContaining("has no hours");
    }

    /** The sums are taken straight from the files' lines. */
    @ParameterizedTest
    @ValueSource(strings = {"bart_weekday_hourly.csv", "bart_2019-01-01_hourly.csv"})
    void publicTablesGiveTheSumOfTheirMorningRows(String name) throws IOException {
        Path file = Folders.publicData().resolve("trips").resolve(name);
        List<List<String>> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> List.of(line.replaceFirst("^\\d{4}-[^,]*,", "").split(",")))
                .toList();
        NetworkBuilder stations = NetworkData.builder();
        rows.forEach(row -> stations.link(null, row.get(1), row.get(2), true));
        TripData table = TripFiles.preview(List.of(new SourceFile(name, file)), stations.build(), Map.of())
                .tableOrThrow();
        double morning = rows.stream()
                .filter(row -> Set.of("7", "8", "9").contains(row.get(0))
                        && !row.get(1).equals(row.get(2)))
                .mapToDouble(row -> Double.parseDouble(row.get(3)))
                .sum();
        assertThat(table.during(7, 10).pairs().total()).isPositive().isCloseTo(morning, within(1e-6));
    }
}
