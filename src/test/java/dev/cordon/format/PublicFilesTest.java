package dev.cordon.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files as their authors publish them, read from the folder that {@code cordon.test.data} names. */
@EnabledIfSystemProperty(named = "cordon.test.data", matches = ".+")
class PublicFilesTest {

    private static Imported read(String files) {
        Path folder = Path.of(System.getProperty("cordon.test.data"));
        return NetworkFiles.read(
                Arrays.stream(files.split(" "))
                        .map(file -> new SourceFile(file, folder.resolve(file)))
                        .toList(),
                ImportOptions.NONE);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/public-networks.csv", numLinesToSkip = 1)
    void importsWithThePublishedCountsAndSurvivesEveryExport(
            String files, int nodes, int links, int twoWay, boolean placed) throws IOException {
        Imported imported = read(files);
        NetworkData network = imported.network();

        assertThat(network.nodeCount()).isEqualTo(nodes);
        assertThat(network.linkCount()).isEqualTo(links);
        assertThat(network.twoWayCount()).isEqualTo(twoWay);
        assertThat(network.hasCoordinates()).isEqualTo(placed);
        if (links < 5_000) {
            for (Export export : Export.values()) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                export.write(network, "copy", out);
                assertThat(Uploads.all(Uploads.file("copy", out.toByteArray()).network()))
                        .as("%s", export)
                        .isEqualTo(Uploads.all(network));
            }
        }
    }

    @Test
    void aTripTableIsNamedAsSuch() {
        assertThatThrownBy(() -> read("tntp/SiouxFalls_trips.tntp")).hasMessageContaining("trip table");
    }

    @Test
    void anaheimsZonesCannotBePassed() {
        NetworkData network = read("tntp/Anaheim_net.tntp").network();

        assertThat(IntStream.range(0, network.nodeCount())
                        .filter(node -> !network.graph().through(node))
                        .mapToObj(network::nodeId))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 38).mapToObj(Integer::toString).toList());
    }

    @Test
    void munichsEmptyCellAndInfinityStayInTheirColumn() {
        assertThat(Uploads.links(read("tntp/munich_net.tntp").network()))
                .contains("| 1000036>113707 0 0 _ 0.15 4 0 0 0 |", "| 75674>1000000 1538 0 inf 0.15 4 45 0 46 |");
    }

    @Test
    void londonHasLongitudeAsXAndNullAsEmpty() {
        assertThat(Uploads.nodes(read("csv/london.connections.csv csv/london.stations.csv")
                        .network()))
                .startsWith(
                        "1(Acton Town)@-0.2801,51.5028 \"Acton<br />Town\" 3 2 0 | 2(Aldgate)@-0.0755,51.5143 _ 1 2 0 |");
    }

    @Test
    void yedLabelsBecomeLabels() {
        assertThat(Uploads.nodes(
                        read("graphml/yed_created_edges_deeper.graphml").network()))
                .contains("n0(Ivrea)", "n1(Turin)", "n2(Northern Italy)");
    }

    @Test
    void osmnxLengthsAreNumbersAlthoughTypedAsStrings() {
        assertThat(read("graphml/osmnx_maisons_laffitte.graphml").network().linkColumns())
                .filteredOn(column -> column.name().equals("length"))
                .singleElement()
                .matches(column -> column.numeric() && column.number(2255) == 179.71699999999998);
    }
}
