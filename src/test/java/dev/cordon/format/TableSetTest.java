package dev.cordon.format;

import static dev.cordon.format.Uploads.file;
import static dev.cordon.format.Uploads.nodes;
import static dev.cordon.format.Uploads.sets;
import static dev.cordon.format.Uploads.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uploads of several tables: links with their nodes, GMNS, workbooks and sets. */
class TableSetTest {
    private static final String LINKS = "from,to\n1,2\n";
    private static final String NODES = "id,latitude,longitude,name,toll\n1,50.5,4.25,Depot,2\n2,,,Town,\n3,51,5,,0\n";

    @Test
    void theNodeTableIsFoundByContentInAnyOrderAndInAZip() {
        String expected = "1(Depot)@4.25,50.5 2 | 2(Town) _ | 3@5,51 0";
        Uploads loose = file("b", NODES).and("a", LINKS);

        assertThat(nodes(loose.network())).isEqualTo(expected);
        assertThat(nodes(file("a", LINKS).and("b", NODES).network())).isEqualTo(expected);
        Uploads zipped = file(
                "all",
                loose.and("__MACOSX/._a", new byte[] {0, 5})
                        .and("README.txt", "from here to there")
                        .zipped());
        assertThat(nodes(zipped.network())).isEqualTo(expected);
        assertThat(zipped.warnings()).contains("left out: README.txt.");
    }

    @Test
    void nodesAreMatchedByWhicheverColumnTheLinksUse() {
        assertThat(nodes(file("a", "from,to\nDepot,Town\n")
                        .and("b", "id,name\n1,Depot\n2,Town\n")
                        .network()))
                .isEqualTo("Depot 1 | Town 2");
    }

    @Test
    void anEndThatTheNodeTableLacksIsPointedOut() {
        assertThat(file("a", "from,to\n1.0,2\n").and("b", NODES).warnings())
                .contains("does not list these nodes", "\"1.0\" and \"1\"");
    }

    @Test
    void aRowOfTotalsThatCouldBeANodeIsPointedOut() {
        assertThat(file("a", LINKS).and("b", NODES + "Total,,,,2\n").warnings()).contains("looks like totals", "row 5");
    }

    @Test
    void aNodeListedTwiceIsRefused() {
        assertThat(file("a", LINKS).and("b", NODES + "1,,,Again,\n").refusal()).contains("b, row 5", "twice");
    }

    @Test
    void ofTwoLinkTablesTheUserChooses() {
        Uploads upload = file("north.csv", LINKS).and("south.csv", "from,to\n8,9\n");

        assertThat(upload.refusal()).contains("north.csv", "south.csv", "linkFile");
        assertThat(upload.with("linkFile", "south.csv").links()).isEqualTo("8>9");
        assertThat(upload.warnings()).contains("left out: north.csv");
    }

    @Test
    void gmnsCapacityIsPerLaneEvenAfterStorage() {
        Uploads upload = file(
                        "link.csv",
                        "link_id,from_node_id,to_node_id,directed,capacity,lanes\n10,1,2,1,500,2\n11,2,3,0,400,\n")
                .and("node.csv", "node_id,x_coord,y_coord\n1,0,0\n2,1,0\n3,2,0\n")
                .and("lane.csv", "lane_id,link_id,lane_num\n1,10,1\n");
        NetworkData stored = NetworkCodec.decode(NetworkCodec.encode(upload.network()));

        assertThat(upload.preview().settings()).containsEntry(ImportOption.FORMAT, "gmns");
        assertThat(Uploads.links(stored)).isEqualTo("1>2 1 500 2 1000 | 2=3 0 400 _ 400");
        assertThat(stored.linkColumns().get(1).cautions())
                .singleElement()
                .asString()
                .contains("per lane", "capacity_all_lanes");
    }

    @Test
    void aWorkbookIsReadAsItsSheetsShowIt() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
            workbook.newWorksheet("Empty");
            Worksheet places = workbook.newWorksheet("Places");
            fill(places, 0, "id", "name");
            fill(places, 1, "007", "Depot");
            fill(places, 2, 10249116763.0, "Town");
            Worksheet roads = workbook.newWorksheet("Roads");
            fill(roads, 0, "Survey 2024");
            fill(roads, 2, "From", "To", "km", "toll", "two-way");
            fill(roads, 3, 7, 10249116763L, 1.234, "2,5", true);
            roads.style(3, 1).format("000").set();
            fill(roads, 5, 10249116763L, "007", "NA");
            roads.formula(5, 4, "A1*2");
        }
        Uploads upload = file("book", out.toByteArray());

        assertThat(nodes(upload.network())).isEqualTo("007(Depot) | 10249116763(Town)");
        assertThat(upload.links()).isEqualTo("007=10249116763 1.234 2.5 | 10249116763>007 _ \"=A1*2\"");
        assertThat(upload.warnings()).contains("book/Roads", "row 1", "row 6");
    }

    /** Fills a row from column B. */
    private static void fill(Worksheet sheet, int row, Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof Number number) {
                sheet.value(row, i + 1, number);
            } else if (cells[i] instanceof Boolean flag) {
                sheet.value(row, i + 1, flag);
            } else {
                sheet.value(row, i + 1, (String) cells[i]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set,members\nP1,c a b\nP2,b\n",
                "id,members\nP1,c;a;b\nP2,b\n",
                "id;members\nP1;c,a,b\nP2;b\n",
                "set,members\nP1,\"c, a, b\"\nP2,b\n",
                "set,members\nP1,c,a,b\nP2,b\n",
                "set members\nP1 c a b\nP2 b\n",
                "set\tmembers\nP1\tc\u00a0a b\nP2\tb\n",
                "name,path\nP1,c -> a -> b\nP2,b\n",
                "id,members\nP1,\"['c', 'a', 'b']\"\nP2,['b']\n",
                "Routes\nset,member1,member2,member3\nP1,c,a,b\nP2,b,,\n",
                "set,member\nP1,c\nP1,a\nP1,b\nP2,b\n"
            })
    void setsKeepTheirOrderHoweverTheyAreListed(String table) {
        assertThat(sets(text(table).network())).isEqualTo("P1[c, a, b] P2[b]");
    }

    @Test
    void setsWithoutAHeaderNeedTheirFormatNamed() {
        Uploads upload = text("a,b\nb,c,d\nd\n");

        assertThat(upload.refusal()).contains("\"sets\"");
        assertThat(sets(upload.with("format", "sets").network())).isEqualTo("1[a, b] 2[b, c, d] 3[d]");
    }

    @Test
    void setsTakeTheirValuesFromANodeTable() {
        Uploads upload = file("one", "set,members,note\nP1,New York;Boston,busy\n")
                .and("two", "node,cost\nBoston,3\nNew York,4\n");

        assertThat(nodes(upload.network())).isEqualTo("Boston 3 | New York 4");
        assertThat(sets(upload.network())).isEqualTo("P1[New York, Boston]");
        assertThat(upload.warnings()).contains("left out: \"note\"");
    }

    @Test
    void aListThatMayUseAnotherSeparatorIsPointedOut() {
        assertThat(text("set,members\nP1,a;b\nP2,b c\n").warnings()).contains("one member", "row 3");
    }
}
