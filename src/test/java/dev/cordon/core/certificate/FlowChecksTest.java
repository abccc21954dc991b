package dev.cordon.core.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import org.junit.jupiter.api.Test;

class FlowChecksTest {

    /** Two links from 0 to 1. The second cannot be inspected, has no limit, and costs just what an attack gains. */
    private static Problem twoLinks(double gain) {
        Graph graph = new Graph(new boolean[] {true, true}, new int[] {0, 0}, new int[] {1, 1}, new boolean[2]);
        Quantities quantities = Quantities.defaults(4);
        quantities.inspectionCost()[2] = 5;
        quantities.cost()[2] = 10 - gain;
        quantities.cost()[3] = 10;
        return new Problem(
                Paths.of(graph, new int[] {0}, new int[] {1}, Names.NUMBERS),
                quantities,
                new Question.Deterrence(10, 20));
    }

    @Test
    void aVastFlowOnARouteThatBreaksEvenDoesNotHideAPlanThatCostsTooMuch() {
        // The plan for a route that gains 10 also deters one that gains 4, at more than the least cost.
        Damage dear = new Damage(Solver.solve(twoLinks(10), Monitor.NONE).answer());
        dear.flow = new double[] {5, 1e15};
        dear.start = new int[] {0, 3, 6};
        dear.elements = new int[] {0, 2, 1, 0, 3, 1};

        assertThat(Damage.failures(twoLinks(4), dear.answer())).containsExactly("No cheaper plan achieves as much");
    }
}
