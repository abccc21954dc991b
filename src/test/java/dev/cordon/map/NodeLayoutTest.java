package dev.cordon.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.FamilyType;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeLayoutTest {
    private static double distance(NodeLayout at, int one, int other) {
        return Math.hypot(at.x(one) - at.x(other), at.y(one) - at.y(other));
    }

    /** Gives the first nodes these coordinates, x then y. */
    private static NodeLayout placed(String links, double... coordinates) {
        NetworkBuilder network = Sketch.of(links);
        for (int node = 0; node < coordinates.length / 2; node++) {
            network.position(node, coordinates[2 * node], coordinates[2 * node + 1]);
        }
        return NodeLayout.of(network.build());
    }

    @Test
    void degreesKeepTheirShapeOnTheGround() {
        // At 60° north, a degree of longitude is half as long as one of latitude.
        NodeLayout at = placed("a>east a>north", 10.5, 60, 10.7, 60, 10.5, 60.1);
        assertThat(at.kind()).isEqualTo(NodeLayout.Kind.GEOGRAPHIC);
        assertThat(distance(at, 0, 1)).isCloseTo(distance(at, 0, 2), withinPercentage(0.5));
        assertThat(at.x(1)).isGreaterThan(at.x(0));
        assertThat(at.y(2)).isLessThan(at.y(0));
    }

    @Test
    void aNetworkAcrossThe180thMeridianStaysWhole() {
        NodeLayout at = placed("a>b b>c", 179.5, -17, -179.5, -17, -178.5, -17);
        assertThat(new double[] {at.x(0), at.x(1), at.x(2)}).containsExactly(new double[] {0, 500, 1000}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e5, 1e306})
    void otherCoordinatesKeepTheirProportions(double unit) {
        NodeLayout at = placed("a>b b>c", 0, 60 * unit, 40 * unit, 60 * unit, 40 * unit, 70 * unit);
        assertThat(at.kind()).isEqualTo(NodeLayout.Kind.PLANAR);
        assertThat(at.width()).isCloseTo(1000, within(1e-6));
        assertThat(at.height()).isCloseTo(250, within(1e-6));
    }

    @Test
    void aNodeWithoutCoordinatesLiesAmidItsNeighboursOrBelowTheRest() {
        NodeLayout at = placed("a>b a>between between>b apart>too", 0, 0, 1000, 0);
        assertThat(at.guessed()).isEqualTo(3);
        assertThat(at.x(2)).isBetween(at.x(0) + 200, at.x(1) - 200);
        assertThat(at.y(3)).isGreaterThan(at.y(2));
        assertThat(distance(at, 3, 4)).isGreaterThan(50);
    }

    @Test
    void coordinatesThatAreAllOnePointGiveWayToALayout() {
        assertThat(placed("a>b b>c", 0, 0, 0, 0, 0, 0).kind()).isEqualTo(NodeLayout.Kind.LAYOUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 50})
    void theLayoutOfALatticeIsASquare(int side) {
        NetworkData lattice = Sketch.lattice(side);
        NodeLayout at = NodeLayout.of(lattice);
        double edge = distance(at, 0, side - 1);
        assertThat(distance(at, 0, side * (side - 1))).isCloseTo(edge, withinPercentage(10));
        assertThat(distance(at, 0, side * side - 1)).isCloseTo(edge * Math.sqrt(2), withinPercentage(10));
        for (int link = 0; link < lattice.linkCount(); link++) {
            assertThat(distance(at, lattice.graph().from(link), lattice.graph().to(link)))
                    .isCloseTo(edge / (side - 1), withinPercentage(60));
        }
    }

    private static NetworkData random(int seed) {
        Random random = new Random(seed);
        NetworkBuilder network = NetworkData.builder();
        int nodes = 1 + random.nextInt(30);
        IntStream.range(0, nodes).forEach(node -> network.node("" + node));
        for (int links = random.nextInt(2 * nodes); links > 0; links--) {
            int from = random.nextInt(nodes);
            network.link(null, "" + from, "" + (from + random.nextInt(nodes - from)), false);
        }
        return network.build();
    }

    @Test
    void everyLayoutIsRepeatableInBoundsAndKeepsNodesApart() {
        for (int seed = 0; seed < 200; seed++) {
            for (FamilyType family : new FamilyType[] {FamilyType.PATHS, FamilyType.CHAINS}) {
                NetworkData network = random(seed);
                NodeLayout at = NodeLayout.of(network, family);
                NodeLayout again = NodeLayout.of(random(seed), family);
                for (int node = 0; node < network.nodeCount(); node++) {
                    assertThat(at.x(node)).isEqualTo(again.x(node)).isBetween(0.0, at.width());
                    assertThat(at.y(node)).isEqualTo(again.y(node)).isBetween(0.0, at.height());
                    for (int other = 0; other < node; other++) {
                        assertThat(distance(at, node, other))
                                .as("seed %d", seed)
                                .isGreaterThan(5);
                    }
                }
            }
        }
    }

    @Test
    void aHasseDiagramClimbsWithoutCrossingsOrImpliedLinks() {
        NetworkBuilder builder = NetworkData.builder();
        List.of("a", "b", "d", "c", "top").forEach(builder::node);
        NetworkData order = Sketch.onto(builder, "a>c b>d c>top d>top a>top").build();
        NodeLayout at = NodeLayout.of(order, FamilyType.CHAINS);
        assertThat(at.kind()).isEqualTo(NodeLayout.Kind.HASSE);
        assertThat(IntStream.range(0, 5).filter(at::draws)).containsExactly(0, 1, 2, 3);
        for (int link = 0; link < 5; link++) {
            assertThat(at.y(order.graph().to(link)))
                    .isLessThan(at.y(order.graph().from(link)));
        }
        assertThat(at.x(0) < at.x(1)).isEqualTo(at.x(3) < at.x(2));
    }

    @Test
    void linksThatAreNoOrderAreDrawnAsAGraph() {
        assertThat(NodeLayout.of(Sketch.of("a>b b>a").build(), FamilyType.CHAINS)
                        .kind())
                .isEqualTo(NodeLayout.Kind.LAYOUT);
    }
}
