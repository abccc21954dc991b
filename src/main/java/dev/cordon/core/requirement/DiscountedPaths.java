package dev.cordon.core.requirement;

import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Restates a decomposition with requirements as one with discounts, on the paths of a wider graph (Matuschke, §6.4).
 * Discounts on the family's own elements would not do: a chain has no links, and a source may also be passed.
 *
 * <p>The wider graph's nodes are the family's elements under their own numbers, then a source and a sink. Its links
 * follow the diagram's arcs in order and carry the discounts. What is added has marginal 0, so is never inspected.
 */
public final class DiscountedPaths {

    private record Link(int from, int to, double discount) {}

    private DiscountedPaths() {}

    /** The problem that a table is, given a discount for each arc of its diagram. */
    public static Problem of(RequirementTable table, double[] discounts, Method method) {
        Problem problem = table.problem();
        int size = problem.family().size();
        List<Link> links = links(table.diagram(), size, discounts);
        boolean[] through = new boolean[size + 2];
        Arrays.fill(through, true);
        Graph graph = new Graph(
                through,
                links.stream().mapToInt(Link::from).toArray(),
                links.stream().mapToInt(Link::to).toArray(),
                new boolean[links.size()]);
        Quantities quantities = Quantities.defaults(graph.elementCount());
        System.arraycopy(problem.quantities().capacity(), 0, quantities.capacity(), 0, size);
        System.arraycopy(problem.quantities().marginal(), 0, quantities.marginal(), 0, size);
        for (int link = 0; link < links.size(); link++) {
            quantities.discount()[graph.element(link)] =
                    Math.min(1, links.get(link).discount());
        }
        Names names = element -> element < size ? problem.names().element(element) : "a step between two elements";
        Paths paths = Paths.of(graph, new int[] {size}, new int[] {size + 1}, names);
        return new Problem(paths, quantities, new Question.Decomposition(List.of()), method, names);
    }

    private static List<Link> links(MemberDiagram diagram, int size, double[] discounts) {
        List<Link> links = new ArrayList<>();
        for (int number = 0; number < diagram.arcCount(); number++) {
            MemberDiagram.Arc arc = diagram.arc(number);
            int from = arc.tail() == diagram.source() ? size : arc.tail();
            int to = arc.head() == diagram.sink() ? size + 1 : arc.head();
            if (arc.links().isEmpty()) {
                links.add(new Link(from, to, discounts[number]));
            }
            for (int element : arc.links()) {
                links.add(new Link(from, element, discounts[number]));
                links.add(new Link(element, to, 0));
            }
        }
        return links;
    }

    /** The member that a path of the wider graph stands for. */
    public static int[] member(int[] path, int size) {
        return Arrays.stream(path).filter(element -> element < size).toArray();
    }
}
