package dev.cordon.format;

import static dev.cordon.format.Uploads.file;
import static dev.cordon.format.Uploads.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTableTest {

    @ParameterizedTest
    @CsvSource({
        "from,to",
        "source,target",
        "origin,destination",
        "A,B",
        "init_node,term_node",
        "StartNode,EndNode",
        "station1,station2",
        "From Node,To Node",
        "from_node_,to_node_id",
        "FNODE_,TNODE_",
        "u,v",
        "node_a,node_b",
        "src_ip,dst_ip",
        "tail,head",
        "from_stop_id,to_stop_id"
    })
    void theUsualNamesAreFoundInAnyCaseAndPlace(String from, String to) {
        String header = "km," + to + "," + from;
        for (String cased : new String[] {header, header.toUpperCase(Locale.ROOT), header.toLowerCase(Locale.ROOT)}) {
            Uploads upload = text(cased + "\n5,y,x\n6,z,y\n");
            assertThat(upload.links()).isEqualTo("x>y 5 | y>z 6");
            assertThat(upload.warnings()).isEmpty();
        }
    }

    @Test
    void nodesThatAreCalledLikeAHeaderAreNodes() {
        assertThat(text("A,B\nB,C\n").links()).isEqualTo("A>B | B>C");
        assertThat(text("A,B\nC,D\n").links()).isEqualTo("A>B | C>D");
        assertThat(text("A,B,3\nC,D,4\n").links()).isEqualTo("A>B 3 | C>D 4");
        assertThat(text("source a 1\nsource target 2\na target 3\n").links())
                .isEqualTo("source>a 1 | source>target 2 | a>target 3");
        assertThat(text("source,target,9\nsource,a,1\n").links()).isEqualTo("source>target 9 | source>a 1");
        assertThat(text("a b\np c\nc d\n").links()).isEqualTo("a>b | p>c | c>d");
        assertThat(text("A,B\n1,2\n").links()).isEqualTo("1>2");
    }

    @Test
    void theThirdWordIsANumberAndNotANode() {
        NetworkData network = text("a b 3.5").network();

        assertThat(Uploads.nodes(network)).isEqualTo("a | b");
        assertThat(network.linkColumns().get(0).number(0)).isEqualTo(3.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-way", "two-way"})
    void oppositeAndParallelLinksAreNeverMerged(String direction) {
        assertThat(text("from,to\na,b\nb,a\na,b\na,a\n")
                        .with("direction", direction)
                        .links()
                        .replace('=', '>'))
                .isEqualTo("a>b | b>a | a>b | a>a");
    }

    @Test
    void idsAreOpaqueText() {
        assertThat(text("from,to\n007,7\n10249116763,12345678901234567890\n1e3,NA\n#1,true\n")
                        .links())
                .isEqualTo("007>7 | 10249116763>12345678901234567890 | 1e3>NA | #1>true");
    }

    @ParameterizedTest
    @CsvSource({"1.0,1", "007,7", "Bern,BERN", "Bern.,Bern", "New  York,New York", "Ｂern,Bern", "Zoe\u0308,Zoë"})
    void idsThatNearlyMatchArePointedOut(String one, String other) {
        Uploads upload = text("from,to\n" + one + ",x\n" + other + ",x\n");

        assertThat(upload.network().nodeCount()).isEqualTo(3);
        assertThat(upload.warnings()).contains("look alike", '"' + one + '"', '"' + other + '"');
    }

    @Test
    void idsThatASpreadsheetRoundedArePointedOut() {
        assertThat(text("from,to\n1.02491E+10,5\n").warnings()).contains("rounded", "1.02491E+10");
    }

    @Test
    void aCodeInAnotherColumnKeepsItsZeros() {
        Column code = text("from,to,zip\na,b,00501\n").network().linkColumns().get(0);

        assertThat(code.text(0)).isEqualTo("00501");
        assertThat(code.number(0)).isEqualTo(501);
    }

    @Test
    void everyRowLeftOutIsReported() {
        Uploads upload = text("Roads\nfrom,to,km\na,b,1\n# closed in May\nfrom,to,km\nb,c,2\nTotal,,3\n");

        assertThat(upload.links()).isEqualTo("a>b 1 | b>c 2");
        assertThat(upload.warnings()).contains("row 1 (\"Roads\")", "row 4", "row 5", "row 7");
    }

    @Test
    void aRowWithoutAnEndIsRefusedOrSkippedOnRequest() {
        Uploads upload = file("links.csv", "from,to\n\na,b\nc,\n");

        assertThat(upload.refusal()).startsWith("links.csv, row 4: \"to\" is empty");
        assertThat(upload.with("incompleteRows", "skip").links()).isEqualTo("a>b");
        assertThat(upload.warnings()).contains("row 4");
    }

    @Test
    void shiftedCellsAreNeverTakenSilently() {
        assertThat(text("from,to,km\na,b,1\nb,c,2,5\n").refusal()).contains("row 3", "4 cells", "3 columns");
        assertThat(text("a b 1\nNew York c 2\nc d 3\n").refusal()).contains("row 2", "4 cells");
        assertThat(text("New York b 2\na b 1\nb d 3\n").refusal()).contains("row 1", "4 cells");
        assertThat(text("from,to,km,toll\na,b,1,0\nb,c,2\n").warnings()).contains("short", "row 3");
        assertThat(text("from,to,km,\na,b,1,\nb,c,2,5\n").warnings()).contains("beyond", "row 3");
    }

    @Test
    void aStrayQuoteNeverSwallowsRowsSilently() {
        assertThat(text("from,to,name\na,b,\"Main\nb,c,x\nc,d,y\n").refusal()).contains("row 2", "quotation mark");
        assertThat(text("from,to,name\na,b,\"Main\nb,c,pipe 3\"\nc,d,y\n").warnings())
                .contains("stray quotation mark", "row 2");
        assertThat(text("from,to,name\na,b,3\" pipe\n").links()).isEqualTo("a>b \"3\" pipe\"");
    }

    @Test
    void theDirectionComesFromAColumnOrFromTheUser() {
        assertThat(text("from,to,Two way\na,b, TRUE \nb,c,no\nc,d,\n").links()).isEqualTo("a=b | b>c | c>d");
        assertThat(text("from,to,directed\na,b,0\nb,c,1\n").links()).isEqualTo("a=b 0 | b>c 1");
        assertThat(text("from,to,oneway\na,b,yes\nb,c,no\nc,d,-1\n").links()).contains("a>b", "b=c", "d>c");
        assertThat(text("from,to,oneway\na,b,B\nb,c,F\nc,d,T\n").links()).contains("a=b", "b>c", "d>c");
        assertThat(text("Source,Target,Type\na,b,Undirected\nb,c,Directed\n").links())
                .contains("a=b", "b>c");
        assertThat(text("u,v,osmid,oneway\n1,2,9,False\n2,1,9,False\n").links()).contains("1>2", "2>1");
        assertThat(text("from,to,twoWay\na,b,maybe\n").refusal()).contains("row 2", "\"maybe\"");
        assertThat(text("from,to,twoWay\na,b,maybe\n")
                        .with("direction", "two-way")
                        .links())
                .isEqualTo("a=b");
        assertThat(text("from,to\na,b\nb,a\n").with("direction", "two-way").warnings())
                .contains("in each direction");
    }

    @Test
    void repeatedLinkIdsGiveWayToPositionsAndStayAsAColumn() {
        assertThat(Uploads.linkIds(text("id,from,to\nx,a,b\n,b,c\n").network())).containsExactly("x", "2");

        Uploads repeated = text("id,from,to\nA1,a,b\nA1,b,c\n");
        assertThat(Uploads.linkIds(repeated.network())).containsExactly("1", "2");
        assertThat(repeated.links()).isEqualTo("a>b \"A1\" | b>c \"A1\"");
        assertThat(repeated.warnings()).contains("ids repeat");
    }

    @Test
    void columnsWithOneNameAreBothKept() {
        assertThat(Uploads.names(text("from,to,km,km\na,b,1,2\n").network().linkColumns()))
                .containsExactly("km", "km_2");
    }

    @Test
    void whatIsNoListOfLinksIsRefused() {
        assertThat(text(",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n").refusal()).contains("matrix");
        assertThat(text("0 1 2\n1 0 3\n2 3 0\n").refusal()).contains("matrix");
        assertThat(text("id,lat,lon\n1,50.1,4.2\n").refusal()).contains("table of nodes");
        assertThat(text("from,capacity\na,1\n").refusal()).contains("none for where it ends");
        assertThat(text("digraph G {\n a -> b;\n}").refusal()).contains("DOT");
        assertThat(text("one\ntwo\n").refusal()).contains("two different columns");
        assertThat(text("from,to\n").refusal()).contains("no nodes, links or sets");
        assertThat(text(" \n").refusal()).contains("empty");
    }

    @Test
    void eachGuessCanBeCorrected() {
        Uploads upload = text("km,here,there\n5,x,y\n");
        assertThat(upload.warnings()).contains("from \"km\" to \"here\"");

        assertThat(upload.with("from", "THERE").with("to", "2").links()).isEqualTo("y>x 5");
        assertThat(upload.warnings()).isEmpty();
        assertThat(upload.with("from", "elsewhere").refusal()).contains("no column \"elsewhere\"", "\"here\"");
        assertThat(text("west,east\nx,y\n").with("headerRow", "1").links()).isEqualTo("x>y");
        assertThat(text("from,to\nx,y\n").with("headerRow", "0").links()).isEqualTo("from>to | x>y");
        assertThat(text("a;b,c;d\n").with("delimiter", "comma").links()).isEqualTo("a;b>c;d");
        assertThatThrownBy(() -> ImportOptions.from(Map.of("direction", "up")))
                .hasMessageContaining("one-way, two-way");
    }

    @Test
    void aRefusedPreviewStillShowsItsRowsAndGuesses() {
        Preview preview = text("Origin;Destination\na;b\nc;\n").preview();

        assertThat(preview.refusal()).isNotNull();
        assertThat(preview.samples().get(0).rows()).hasSize(2);
        assertThat(preview.settings())
                .containsEntry(ImportOption.FROM, "Origin")
                .containsEntry(ImportOption.DELIMITER, "semicolon")
                .containsEntry(ImportOption.HEADER_ROW, "1");
    }
}
