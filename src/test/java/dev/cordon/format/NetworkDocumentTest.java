package dev.cordon.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkDocumentTest {
    static final String DOCUMENT = """
        {"name": "Two crossings", "team": "t1",
         "nodes": [{"id": "depot", "label": "North", "x": 4.7, "y": 50.9, "through": false, "columns": {"toll": 1}}],
         "links": [{"id": "bridge", "from": "depot", "to": "town", "twoWay": true, "columns": {"cap": 40, "note": "NA"}},
                   {"from": 7, "to": "town", "columns": {"cap": "inf", "note": null}}],
         "sets": [{"id": "P1", "members": ["town", "ford"]}]}""";

    private static Imported read(String json) {
        return NetworkDocument.read(new ByteArrayInputStream(json.getBytes(UTF_8)));
    }

    @Test
    void readsEveryField() {
        Imported imported = read(DOCUMENT);

        assertThat(imported.team()).isEqualTo("t1");
        assertThat(imported.network().name()).isEqualTo("Two crossings");
        assertThat(Uploads.all(imported.network())).isEqualTo("""
            [toll]depot(North)@4.7,50.9! 1 | town _ | 7 _ | ford _
            [cap, note]depot=town 40 "NA" | 7>town inf _
            [bridge, 2]P1[town, ford]""");
    }

    @Test
    void readsADocumentInsideAnotherAndLeavesTheRest() throws IOException {
        try (JsonParser parser = new JsonFactory().createParser("[" + DOCUMENT + ", 5]")) {
            parser.nextToken();
            parser.nextToken();

            assertThat(NetworkDocument.read(parser).network().linkCount()).isEqualTo(2);
            assertThat(parser.nextIntValue(0)).isEqualTo(5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "twoWay"     | "twoway"           | line 3: a link has no field "twoway"
        "through"    | "thru"             | line 2: a node has no field "thru"
        "sets"       | "set"              | a network has no field "set"
        true         | "yes"              | Give true or false
        "from": 7    | "id": "x"          | link 2 has no "from"
        "cap": 40    | "cap": 4, "cap": 0 | the field "cap" twice
        "cap": 40    | "cap": [4]         | a number, text or null
        "cap": 40    | "cap": 1e999       | too large
        "ford"       | "town"             | lists "town" twice
        "ford"       | "a\\u0000"         | broken character
        "ford"]}]}   | "ford"]}           | stops in the middle
        "ford"]}]}   | "ford"]}]} {}      | more follows
        """)
    void refusesFaultsByName(String good, String bad, String message) {
        assertThatThrownBy(() -> read(DOCUMENT.replace(good, bad)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }
}
