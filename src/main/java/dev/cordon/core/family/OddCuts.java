package dev.cordon.core.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The T-cuts of a graph: the links between two sides that each hold an odd number of terminals.
 *
 * <p>The cheapest is among the cuts of a Gomory–Hu tree on the terminals (Padberg and Rao), which Gusfield's method
 * builds from one maximum flow a terminal.
 */
final class OddCuts implements CutFamily {
    private final LinkEnds ends;
    private final int[] terminals;

    OddCuts(LinkEnds ends, int[] terminals) {
        this.ends = ends;
        this.terminals = terminals;
    }

    @Override
    public int size() {
        return ends.graph.elementCount();
    }

    @Override
    public List<int[]> cheaperThan(double[] weights, double limit) {
        MinimumCuts flow = new MinimumCuts(ends, dart -> weights[ends.element(dart)]);
        double[] strength = new double[terminals.length];
        int[] parent = cutTree(flow, strength);
        List<int[]> cuts = new ArrayList<>();
        for (int top = 1; top < terminals.length; top++) {
            if (strength[top] >= limit) {
                continue;
            }
            boolean[] below = subtree(top, parent);
            int[] inside = side(below, true);
            if (inside.length % 2 == 1) {
                flow.start(side(below, false));
                if (flow.separate(limit, inside) < limit) {
                    cuts.add(flow.cut(LinkEnds.EITHER_WAY));
                }
            }
        }
        return cuts;
    }

    /** Each terminal's parent in the tree, whose root is terminal 0. Fills in the weight of the cut between them. */
    private int[] cutTree(MinimumCuts flow, double[] strength) {
        int[] parent = new int[terminals.length];
        for (int child = 1; child < terminals.length; child++) {
            int former = parent[child];
            flow.start(terminals[former]);
            double weight = flow.separate(Double.POSITIVE_INFINITY, terminals[child]);
            strength[child] = weight;
            for (int other = 1; other < terminals.length; other++) {
                if (other != child && parent[other] == former && flow.onSinkSide(terminals[other])) {
                    parent[other] = child;
                }
            }
            if (former != 0 && flow.onSinkSide(terminals[parent[former]])) {
                parent[child] = parent[former];
                parent[former] = child;
                strength[child] = strength[former];
                strength[former] = weight;
            }
        }
        return parent;
    }

    private static boolean[] subtree(int top, int[] parent) {
        boolean[] below = new boolean[parent.length];
        for (int terminal = 1; terminal < parent.length; terminal++) {
            int ancestor = terminal;
            while (ancestor != 0 && ancestor != top && !below[ancestor]) {
                ancestor = parent[ancestor];
            }
            below[terminal] = ancestor != 0;
        }
        return below;
    }

    private int[] side(boolean[] below, boolean wanted) {
        return IntStream.range(0, terminals.length)
                .filter(terminal -> below[terminal] == wanted)
                .map(terminal -> terminals[terminal])
                .toArray();
    }
}
