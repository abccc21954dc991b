package dev.cordon.planning.place;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.format.NetworkDocument;
import dev.cordon.testing.Town;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.Bidi;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceNamesTest {
    private static final String TUBE = """
            {"nodes": [{"id": "13", "label": "Bank"}, {"id": "225", "label": "Shadwell"}, {"id": "7", "label": "Moorgate"}],
             "links": [{"id": "dlr", "from": "13", "to": "225", "label": "DLR"},
                       {"id": "numbered", "from": "13", "to": "7", "twoWay": true, "columns": {"line": 9}},
                       {"id": "buses", "from": "7", "to": "225", "label": "8; 21; 43; 76; 141"},
                       {"id": "long", "from": "225", "to": "7", "label": "Stratford - Lewisham; Bank - Woolwich Arsenal"},
                       {"id": "one", "from": "225", "to": "13"}, {"id": "other", "from": "225", "to": "13"},
                       {"id": "bare", "from": "491", "to": "492"}]}""";

    private static ElementNames names(String document) throws IOException {
        return new ElementNames(NetworkDocument.read(new ByteArrayInputStream(document.getBytes(UTF_8)))
                .network());
    }

    private static int[] elements(ElementNames names, String ids) {
        return Stream.of(ids.split(" ", -1))
                .mapToInt(names.network()::elementIndex)
                .toArray();
    }

    private static String title(String document, String id) throws IOException {
        ElementNames names = names(document);
        return names.title(names.network().elementIndex(id));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            link:out    | High Street, between Mill Lane and Church Street, eastbound
            link:back   | High Street, between Church Street and Mill Lane, westbound
            link:church | Church Street, between Hill Road and High Street, southbound
            link:hill   | Hill Road, between Mill Lane and Church Street
            link:west   | High Street, 110 m west of Mill Lane
            link:far    | High Street, 330 m east of Church Street, eastbound
            link:drive  | Service road off High Street, 230 m east of Church Street
            node:2      | High Street / Mill Lane
            node:7      | High Street, 440 m east of Church Street
            node:8      | Unnamed road, 250 m south-east of High Street / Church Street
            """)
    void aRoadIsNamedByItsStreets(String id, String name) throws IOException {
        assertThat(title(Town.NETWORK, id)).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            link:dlr      | Bank → Shadwell (DLR)
            link:numbered | Bank ↔ Moorgate (line 9)
            link:buses    | Moorgate → Shadwell (8, 21, 43 and 2 more)
            link:long     | Shadwell → Moorgate (Stratford - Lewisham and 1 more)
            link:other    | Shadwell → Bank (link other)
            link:bare     | 491 → 492 (link bare)
            node:491      | 491
            """)
    void aRideIsNamedByItsStopsAndItsLine(String id, String name) throws IOException {
        assertThat(title(TUBE, id)).isEqualTo(name);
    }

    @Test
    void withoutDegreesThereIsNoDistanceAndNoCompass() throws IOException {
        String projected = Town.NETWORK.replace("\"x\": 10.", "\"x\": 500010.").replace("[10.", "[500010.");

        assertThat(title(projected, "link:out")).isEqualTo("High Street, from Mill Lane to Church Street");
        assertThat(title(projected, "link:west")).startsWith("High Street, near Mill Lane");
    }

    @Test
    void idsThatAreNamesAreNotReplacedByStreets() throws IOException {
        assertThat(title("""
                {"nodes": [{"id": "Dover", "x": 1.3, "y": 51.1}, {"id": "Calais", "x": 1.9, "y": 50.9}],
                 "links": [{"from": "Dover", "to": "Calais", "label": "ferry"}]}""", "link:1")).startsWith("Dover → Calais (ferry)");
    }

    @Test
    void aVeryLongLabelIsWholeOnlyInItsOwnName() throws IOException {
        String label = "B".repeat(10_000);

        assertThat(title(TUBE.replace("Bank", label), "node:13")).isEqualTo(label);
        assertThat(title(TUBE.replace("Bank", label), "link:dlr"))
                .hasSizeLessThan(200)
                .endsWith("B… → Shadwell (DLR)");
    }

    @Test
    void anArrowBetweenArabicNamesStillPointsFromTheFirst() throws IOException {
        String name = title(TUBE.replace("Bank", "مصر").replace("Shadwell", "باب"), "link:dlr");

        assertThat(new Bidi(name, Bidi.DIRECTION_LEFT_TO_RIGHT).getLevelAt(name.indexOf('→')))
                .isZero();
    }

    @Test
    void aRouteIsToldByItsStreetsAndAListKeepsItsNamesApart() throws IOException {
        ElementNames names = names(Town.NETWORK);

        assertThat(names.member(
                        elements(
                                names,
                                "node:2 link:mill node:4 link:hill node:5 link:church node:3 link:east node:6 link:far node:7"),
                        9))
                .isEqualTo("High Street / Mill Lane → Mill Lane → Hill Road → Church Street → High Street"
                        + " → High Street, 440 m east of Church Street");
        assertThat(names.list(elements(names, "link:west node:2"), 9))
                .isEqualTo("High Street, 110 m west of Mill Lane; High Street / Mill Lane");
    }

    @Test
    void aCrewGoesToTheMiddleOfARoadButToTheFirstStopOfARide() throws IOException {
        ElementNames town = names(Town.NETWORK);
        ElementNames tube = names(TUBE);

        assertThat(Spot.of(town.network(), town.post(town.network().elementIndex("link:hill")))
                        .degrees())
                .isEqualTo("60.00400, 10.00600");
        assertThat(tube.place(tube.post(tube.network().elementIndex("link:dlr"))))
                .isEqualTo("Bank");
    }
}
