package dev.cordon.format;

import static dev.cordon.format.Uploads.nodes;
import static dev.cordon.format.Uploads.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphMlReaderTest {
    static final String GRAPH = """
        <?xml version="1.0"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="c" for="edge" attr.name="capacity" attr.type="double"><default> 10 </default></key>
          <key id="t" for="node" attr.name="through" attr.type="boolean"><default> true </default></key>
          <key id="o" for="edge" attr.name="open" attr.type="boolean"/>
          <key id="unnamed" for="edge"/>
          <graph edgedefault="undirected">
            <edge source="a" target="007"><data key="c">1.234</data><data key="o"> TRUE </data></edge>
            <edge source="a" target="007" directed=" true "><data key="o">0</data><data key="unnamed">5</data></edge>
            <node id="a"><data key="t">false</data></node>
            <node id="007"/>
          </graph>
        </graphml>
        """;

    @Test
    void defaultsFlagsAndUnnamedKeysAreRead() {
        NetworkData network = text(GRAPH).network();

        assertThat(nodes(network)).isEqualTo("a! | 007");
        assertThat(Uploads.links(network)).isEqualTo("a=007 1.234 \"true\" _ | a>007 10 \"false\" 5");
        assertThat(Uploads.names(network.linkColumns())).containsExactly("capacity", "open", "unnamed");
    }

    @Test
    void aDefaultAppliesWhereNoElementHasTheKey() {
        assertThat(text(GRAPH.replace("<data key=\"c\">1.234</data>", "")).links())
                .startsWith("a=007 10 ");
    }

    @Test
    void yedLabelsBecomeLabelsAndGroupsAreFlattened() {
        Uploads upload = text("""
            <graphml xmlns:y="http://www.yworks.com/xml/graphml">
              <key id="d6" for="node" yfiles.type="nodegraphics"/><key id="d9" for="edge" yfiles.type="edgegraphics"/>
              <graph edgedefault="directed">
                <node id="g"><data key="d6"><y:GroupNode><y:NodeLabel>Port</y:NodeLabel></y:GroupNode>
                    <y:GroupNode><y:NodeLabel>Folder 1</y:NodeLabel></y:GroupNode></data>
                  <graph edgedefault="directed"><node id="g::n0"><data key="d6"><y:ShapeNode><y:Geometry x="1" y="2"/>
                    <y:NodeLabel>Gate<y:LabelModel>x</y:LabelModel></y:NodeLabel></y:ShapeNode></data></node></graph>
                </node>
                <edge source="g::n0" target="g"><data key="d9"><y:Line><y:EdgeLabel>40</y:EdgeLabel></y:Line></data></edge>
              </graph>
            </graphml>""");

        assertThat(nodes(upload.network())).isEqualTo("g::n0(Gate)@1,-2 | g(Port)");
        assertThat(upload.links()).isEqualTo("g::n0>g 40");
        assertThat(upload.warnings()).contains("flattened");
    }

    @Test
    void anEdgeToAnUnlistedNodeIsPointedOut() {
        assertThat(text(GRAPH.replace("<node id=\"007\"/>", "")).warnings()).contains("does not list", "\"007\"");
    }

    @Test
    void entitiesAreNeverResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "OTHER-CONTENT");
        Path dtd = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY e \"OTHER-CONTENT\">");
        String body = GRAPH.substring(GRAPH.indexOf("<graphml"));
        for (String doctype : new String[] {
            "[<!ENTITY e SYSTEM \"" + other.toUri() + "\">]",
            "[<!ENTITY e \"OTHER-CONTENT\">]",
            "SYSTEM \"" + dtd.toUri() + '"'
        }) {
            assertThat(text("<!DOCTYPE graphml " + doctype + ">" + body.replace(">5<", ">&e;<"))
                            .refusal())
                    .containsIgnoringCase("entit")
                    .doesNotContain("OTHER-CONTENT");
        }
        assertThat(text("<!DOCTYPE graphml SYSTEM \"" + dtd.toUri() + "\">" + body)
                        .network()
                        .linkCount())
                .isEqualTo(2);
    }

    @Test
    void otherOrBrokenXmlIsRefusedWithItsLine() {
        assertThat(text("<?xml version=\"1.0\"?><gexf/>").refusal()).contains("\"gexf\", not GraphML");
        assertThat(text(GRAPH.replace("<node id=\"007\"/>", "<node id=007/>")).refusal())
                .contains("line 11", "well-formed");
        assertThat(text(GRAPH.substring(0, GRAPH.indexOf("</graph>"))).refusal())
                .contains("well-formed");
    }
}
