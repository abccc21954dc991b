package dev.cordon.format;

import static dev.cordon.format.Uploads.nodes;
import static dev.cordon.format.Uploads.text;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** TNTP and DIMACS. */
class LineFormatsTest {
    static final String TNTP = """
        <NUMBER OF NODES> 3
        <FIRST THRU NODE> 2
        <NUMBER OF LINKS> 3
        <END OF METADATA>

        ~\tinit_node\tterm_node\tcapacity\tlength\t\t;
        \t1\t2\t1.5E+02\t1.250\t4\t;
        \t2\t3\tinf\t\t5;
        ~ a remark
        \t3\t2\t7\t2\t6\t
        """;
    static final String DIMACS = "c first\np max 4 2\nc between\nn 1 s\nn 3 t\na 1 2 5\nc among\na 2 3 7\nc last\n";

    @Test
    void tntpKeepsEmptyCellsInPlaceAndZonesImpassable() {
        for (String file : new String[] {TNTP, TNTP.replace("\n", "\r\n"), TNTP.replace(' ', '\u00a0')}) {
            NetworkData network = text(file).network();

            assertThat(Uploads.links(network)).isEqualTo("1>2 150 1.25 4 | 2>3 inf _ 5 | 3>2 7 2 6");
            assertThat(Uploads.names(network.linkColumns())).containsExactly("capacity", "length", "free_flow_time");
            assertThat(Uploads.linkIds(network)).containsExactly("1", "2", "3");
            assertThat(nodes(network)).isEqualTo("1! | 2 | 3");
        }
    }

    @Test
    void tntpTakesPositionsFromItsNodeFileOrFromPoints() {
        assertThat(nodes(text(TNTP)
                        .and("n", "Node X Y ;\n1 5 6;\n2 7 8 ;\n3 9 10 ;\n")
                        .network()))
                .isEqualTo("1@5,6! | 2@7,8 | 3@9,10");
        assertThat(nodes(text(TNTP).and("n", """
            {"features": [{"properties": {"id": 2}, "geometry": {"type": "Point", "coordinates": [7, 8, 99]}}]}""").network())).isEqualTo("1! | 2@7,8 | 3");
    }

    @Test
    void aTntpFileCutShortAnywhereAmongItsValuesIsRefused() {
        for (int length = TNTP.indexOf("<END"); length <= TNTP.lastIndexOf('6'); length++) {
            assertThat(text(TNTP.substring(0, length)).refusal()).startsWith("upload.txt");
        }
    }

    @Test
    void aTripTableIsNamedAsSuch() {
        assertThat(text("<NUMBER OF ZONES> 2\n<END OF METADATA>\n\nOrigin 1\n 2 : 100.0;\n")
                        .refusal())
                .contains("trip table");
    }

    @Test
    void zonesCanBeSetForAnyFormat() {
        assertThat(nodes(text("1 2\n2 x\n").with("firstThroughNode", "2").network()))
                .isEqualTo("1! | 2 | x");
        assertThat(nodes(text(TNTP).with("firstThroughNode", "1").network())).isEqualTo("1 | 2 | 3");
    }

    @Test
    void dimacsNodesAreOneToNWithRemarksAnywhere() {
        Imported imported = text(DIMACS).read();

        assertThat(nodes(imported.network())).isEqualTo("1 | 2 | 3 | 4");
        assertThat(Uploads.links(imported.network())).isEqualTo("1>2 5 | 2>3 7");
        assertThat(imported.sources()).containsExactly("1");
        assertThat(imported.targets()).containsExactly("3");
    }

    @Test
    void dimacsLowerBoundsAreSaidToBeIgnored() {
        Imported imported = text("p min 2 1\nn 1 20\nn 2 -20\na 1 2 3 9 4\n").read();

        assertThat(Uploads.names(imported.network().linkColumns())).containsExactly("lower_bound", "capacity", "cost");
        assertThat(Uploads.links(imported.network())).isEqualTo("1>2 3 9 4");
        assertThat(imported.targets()).containsExactly("2");
        assertThat(imported.warnings()).anyMatch(warning -> warning.contains("lower bound"));
    }

    @Test
    void dimacsFaultsNameTheirLine() {
        assertThat(text(DIMACS.replace("a 2 3", "a 2 5")).refusal()).contains("line 8", "between 1 and 4");
        assertThat(text(DIMACS.replace("a 2 3", "a 0 3")).refusal()).contains("line 8", "between 1 and 4");
        assertThat(text(DIMACS.replace("3 7", "3")).refusal()).contains("line 8", "a FROM TO CAPACITY");
        assertThat(text(DIMACS.replace("3 7", "3 x")).refusal()).contains("line 8", "not a number");
        assertThat(text(DIMACS.replace("a 2 3 7\n", "")).refusal()).contains("announces 2 arcs");
        assertThat(text(DIMACS.replace("p max 4 2\n", "")).refusal()).contains("p max");
    }
}
