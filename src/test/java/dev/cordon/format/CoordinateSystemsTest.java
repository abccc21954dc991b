package dev.cordon.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.cordon.download.GeoJsonHeader;
import dev.cordon.format.internal.crs.CoordinateSystem;
import dev.cordon.format.internal.geometry.Ground;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemsTest {
    /** A kilometre eastwards from the central meridian of UTM zone 33, where PROJ gives 15° E, 50.1022552° N. */
    private static final String LINE = """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32633"}},
         "features": [{"type": "Feature", "properties": {},
                       "geometry": {"type": "LineString", "coordinates": [[500000, 5550000], [501000, 5550000]]}}]}""";

    static Stream<Named<String[]>> systems() {
        return new String(Uploads.place("systems.tsv"), UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .map(cells -> Named.of(cells[0], cells));
    }

    /** PROJ may take another of the published datum shifts, which differ by some metres. */
    @ParameterizedTest
    @MethodSource("systems")
    void aCodeAndBothDialectsOfItsTextAgreeWithProj(String[] cells) {
        for (String text : List.of(cells[0], cells[5].replaceAll(",AUTHORITY\\[[^]]*]", ""), cells[6])) {
            double[] point =
                    CoordinateSystem.of(text).toDegrees(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]));

            assertThat(Ground.metres(point[0], point[1], Double.parseDouble(cells[3]), Double.parseDouble(cells[4])))
                    .as(text)
                    .isLessThan(15);
        }
    }

    @Test
    void aFileKeepsItsNumbersAndTheNameOfItsSystem() throws IOException {
        Preview preview = Uploads.text(LINE).preview();
        NetworkData network = preview.imported().network();

        assertThat(Uploads.looks(network)).isEqualTo(": 500000 5550000, 501000 5550000");
        assertThat(network.crs()).isEqualTo("EPSG:32633");
        assertThat(preview.settings()).containsEntry(ImportOption.CRS, "EPSG:32633");
        assertThat(header(network))
                .contains("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32633\"}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"file", "32633", "epsg:32633", "+proj=utm +zone=33 +ellps=WGS84 +units=m +no_defs +type=crs"})
    void theCorrectionConvertsNodesAndShapes(String crs) throws IOException {
        NetworkData network = Uploads.text(LINE).with("crs", crs).network();

        assertThat(Uploads.nodes(network)).startsWith("1@15,50.1022552 | ");
        assertThat(network.linkShape(0)).containsExactly(network.x(0), network.y(0), network.x(1), network.y(1));
        assertThat(Uploads.column(network, "length").number(0)).isCloseTo(1000.4, within(4.0));
        assertThat(network.inDegrees()).isTrue();
        assertThat(header(network)).isEqualTo("{}");
    }

    @Test
    void aTableIsConvertedToo() {
        assertThat(Uploads.nodes(Uploads.file("links.csv", "from,to\na,b\n")
                        .and("nodes.csv", "id,x,y\na,500000,5550000\nb,,\n")
                        .with("crs", "EPSG:32633")
                        .network()))
                .isEqualTo("a@15,50.1022552 | b");
    }

    @Test
    void webMercatorsUnitsAreNotTakenForMetres() {
        NetworkData network = Uploads.text(LINE.replace("32633", "3857").replace("5550000", "8399738"))
                .network();

        assertThat(Uploads.column(network, "length").number(0))
                .as("at 60° north")
                .isCloseTo(500, within(1.0));
    }

    @Test
    void aSystemThatCannotBeReadIsSaidAndNotGuessed() throws IOException {
        String small = LINE.replace("32633", "999999")
                .replaceAll("50[01]000, 5550000]]", "4.5, 54]]")
                .replace("500000, 5550000", "1.5, 50");
        Imported imported = Uploads.text(small).read();

        assertThat(String.join("\n", imported.warnings()))
                .contains("\"EPSG:999999\" cannot be read", "units of its coordinates");
        assertThat(Uploads.column(imported.network(), "length").number(0)).isEqualTo(5);
        assertThat(imported.network().inDegrees()).isFalse();
        assertThat(header(imported.network())).contains("EPSG::999999");
    }

    @Test
    void numbersInAnUnknownSystemAreNotExportedAsDegrees() throws IOException {
        assertThat(header(Uploads.text(LINE).with("crs", "none").network())).contains("LOCAL_CS");
    }

    @Test
    void aFileThatNamesTheWrongSystemStillImports() {
        Imported imported =
                Uploads.text(LINE.replace("32633", "4326")).with("crs", "file").read();

        assertThat(imported.warnings().get(0)).contains("\"EPSG:4326\", but its coordinates do not fit");
        assertThat(imported.network().x(0)).isEqualTo(500_000);
        assertThat(imported.network().crs()).isEmpty();
    }

    @Test
    void aCorrectionThatCannotBeRightIsRefused() {
        assertThat(Uploads.text(LINE).with("crs", "EPSG:4326").refusal())
                .contains("500000, 5550000 is no place on earth");
        assertThat(Uploads.text(LINE).with("crs", "British").refusal())
                .contains("\"British\" cannot be read", "EPSG:27700");
        assertThat(Uploads.text(LINE).with("crs", "EPSG:5880").refusal())
                .contains("does not convert from the projection");
        assertThat(Uploads.text(LINE)
                        .with("crs", "+proj=utm +zone=33 +nadgrids=grid.gsb")
                        .refusal())
                .contains("\"nadgrids\"");
    }

    private static String header(NetworkData network) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            GeoJsonHeader.write(network, json);
        }
        return text.toString();
    }
}
