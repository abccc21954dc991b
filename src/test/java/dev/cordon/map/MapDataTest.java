package dev.cordon.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import dev.cordon.map.Overlay.Mark;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.platform.text.JsonText;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MapDataTest {
    private static final NetworkData LATTICE = Sketch.lattice(30);

    private static Definition between(String source, String target, String overrides) {
        return Definition.of(JsonText.read("""
                {"family": {"type": "paths", "sources": ["%s"], "targets": ["%s"]},
                 "question": {"type": "equilibrium", "routerValue": 9, "interdictorValue": 1},
                 "links": {"cost": 2, "inspectionCost": 5}, "overrides": {%s}}""".formatted(source, target, overrides), JsonNode.class));
    }

    @Test
    void aNetworkThatFitsIsDrawnWhole() {
        Drawing drawing = MapData.ofNetwork(LATTICE, FamilyType.PATHS).drawing("", 900 + 1740);
        assertThat(drawing.partial()).isFalse();
        assertThat(drawing.links().element()).hasSize(1740);
    }

    @Test
    void aLargerOneIsCutToWhatMattersAndItsSurroundings() {
        Definition scenario = between("0", "899", "\"link:870\": {\"capacity\": 0}");
        Drawing drawing = MapData.ofScenario(LATTICE, scenario).drawing("", 200);
        assertThat(drawing.nodes().element().length + drawing.links().element().length)
                .isBetween(198, 200);
        assertThat(drawing.nodes().id()).contains("0", "1", "30", "899", "898").doesNotContain("29", "870");
        assertThat(drawing.nodes().element())
                .contains(drawing.links().from())
                .contains(drawing.links().to());
        assertThat(drawing.marks().get(Mark.CLOSED)).containsExactly(LATTICE.elementIndex("link:870"));
        assertThat(drawing.notes().get(0))
                .contains("%d of 1,740 links, with every place that plays a part"
                        .formatted(drawing.links().element().length));
    }

    @Test
    void withNothingThatMattersItShowsTheMiddleOrWhatIsSought() {
        MapData map = MapData.ofNetwork(LATTICE, FamilyType.PATHS);
        assertThat(map.drawing("", 200).nodes().id()).contains("435").doesNotContain("870");
        assertThat(map.drawing("870", 200).nodes().id()).contains("870", "871").doesNotContain("435");
    }

    @Test
    void aNetworkInPiecesStillFillsTheRoom() {
        NetworkBuilder pieces = NetworkData.builder();
        IntStream.range(0, 100).forEach(piece -> pieces.link(null, "a" + piece, "b" + piece, false));
        Drawing drawing = MapData.ofNetwork(pieces.build(), FamilyType.PATHS).drawing("", 62);
        assertThat(drawing.links().element()).hasSize(20);
    }

    @Test
    void aGridKeepsTheSetsThatHoldWhatIsSought() {
        NetworkBuilder listed = NetworkData.builder();
        IntStream.range(0, 300).forEach(set -> listed.set("set " + set, List.of("a" + set, "b" + set)));
        Drawing drawing = MapData.ofNetwork(listed.build(), FamilyType.SETS).drawing("a299", 200);
        assertThat(drawing.sets()).extracting(Drawing.ListedSet::id).hasSize(60).contains("set 299");
        assertThat(drawing.nodes().id()).hasSize(200).contains("a299", "b299");
        assertThat(drawing.notes().get(0)).contains("60 of 300 sets and 200 of 600 nodes");
    }

    @Test
    void aScenarioShowsItsExceptionsAndOutlivesANodeThatIsGone() {
        NetworkData network = Sketch.of("s>a a>t s>t").build();
        String overrides = """
                "link:1": {"capacity": 0, "cost": 1}, "link:2": {"inspectionCost": null}, "link:3": {"cost": 7}""";
        Drawing drawing =
                MapData.ofScenario(network, between("s", "gone", overrides)).drawing("", 200);
        assertThat(drawing.marks().get(Mark.SOURCE)).containsExactly(0);
        assertThat(drawing.marks().get(Mark.TARGET)).isEmpty();
        assertThat(drawing.marks().get(Mark.CLOSED)).containsExactly(3);
        assertThat(drawing.marks().get(Mark.UNINSPECTABLE)).containsExactly(4);
        assertThat(drawing.marks().get(Mark.CHANGED)).containsExactly(5);
        assertThat(Detail.ofQuantities(network, between("s", "t", overrides), 5))
                .containsExactly(
                        new Detail("Adversary's cost", "7"),
                        new Detail("Capacity", "Unlimited"),
                        new Detail("Inspection cost", "5"));
    }
}
