package dev.cordon.core.certificate;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.graph.StrongComponents;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.BitSet;

/**
 * The elements that some optimal solution of [LP_I] inspects, derived from one equilibrium on paths or chains and from
 * nothing else. The solver states this list, and the checker derives it again from the answer that it has checked.
 *
 * <p>Inspection must be the element's tighter bound (ties count), and the flow must reach that bound. Then either the
 * element has a price already, or it can be given one: its arc is tight, and no tight residual path leads from its tail
 * to its head. An element that is free to inspect is always critical.
 */
public final class CriticalElements {
    /** Closer than this is a tie. Not a round decimal, so that no input lands on it. */
    private static final double TIE = 0x1p-37;

    private final PathFamily family;
    private final Graph graph;
    private final Quantities quantities;
    private final Question.Equilibrium game;
    private final Answer answer;
    private final double[] arrival;
    private final int nodes;
    /** The flow through each node, and along each link less the flow against it. */
    private final double[] load;

    private final BitSet sends = new BitSet();
    private final BitSet takes = new BitSet();

    private CriticalElements(Problem problem, Answer answer) {
        this.answer = answer;
        family = (PathFamily) problem.family();
        graph = family.graph();
        quantities = problem.quantities();
        game = (Question.Equilibrium) problem.question();
        arrival = answer.proof().doubles(ArrivalLabels.COLUMN);
        nodes = graph.nodeCount();
        load = new double[family.size()];
    }

    /** The critical elements, ascending, of a game whose equilibrium the {@code intervals} method found. */
    public static int[] of(Problem problem, Answer equilibrium, Monitor monitor) {
        CriticalElements search = new CriticalElements(problem, equilibrium);
        search.addUp(equilibrium.routes(), monitor);
        return search.find(monitor);
    }

    private void addUp(Routes routes, Monitor monitor) {
        int[] elements = routes.elements();
        int stride = family.holdsLinks() ? 2 : 1;
        Digraph back = family.stepsBack();
        for (int route = 0; route < routes.count(); route++) {
            monitor.checkpoint();
            double flow = routes.flow()[route];
            int first = routes.start()[route];
            int last = routes.start()[route + 1] - 1;
            if (flow > 0) {
                sends.set(elements[first]);
                takes.set(elements[last]);
            }
            load[elements[last]] += flow;
            for (int at = first; at < last; at += stride) {
                int node = elements[at];
                int link = stride == 2 ? elements[at + 1] : back.label(back.find(elements[at + 1], node));
                load[node] += flow;
                load[link] += graph.from(link - nodes) == node ? flow : -flow;
            }
        }
    }

    private int[] find(Monitor monitor) {
        BitSet critical = new BitSet();
        BitSet doubtful = new BitSet();
        for (int element = 0, end = family.holdsLinks() ? load.length : nodes; element < end; element++) {
            double inspectionBound = quantities.inspectionCost()[element] / game.interdictorValue();
            double capacity = quantities.capacity()[element];
            if (Math.abs(load[element]) >= inspectionBound * (1 - TIE) || answer.marginals()[element] > 0) {
                boolean priced = answer.marginals()[element] > 0 || answer.capacityPrices()[element] > 0;
                if (capacity > 0 && inspectionBound * (1 - TIE) <= capacity) {
                    (priced || inspectionBound == 0 ? critical : doubtful).set(element);
                }
            }
        }
        if (!doubtful.isEmpty()) {
            Digraph residual = Digraph.of(2 * nodes + 2, this::listTightResidualArcs);
            monitor.checkpoint();
            int[] component = StrongComponents.of(residual);
            doubtful.stream().filter(e -> canBePriced(e, component)).forEach(critical::set);
        }
        return critical.stream().toArray();
    }

    private boolean canBePriced(int element, int[] component) {
        if (element < nodes) {
            return component[element] != component[nodes + element];
        }
        int link = element - nodes;
        int tail = load[element] > 0 ? graph.from(link) : graph.to(link);
        int head = load[element] > 0 ? graph.to(link) : graph.from(link);
        return component[nodes + tail] != component[head];
    }

    /** Node v is entered at v and left at {@code nodes} + v. The source and the sink come last. */
    private void listTightResidualArcs(Digraph.ArcSink sink) {
        Digraph steps = family.steps();
        for (int node = 0; node < nodes; node++) {
            double departure = departure(node);
            addIfTight(sink, node, nodes + node, node, departure - arrival[node], load[node]);
            for (int step = steps.first(node); step < steps.first(node + 1); step++) {
                int link = steps.label(step);
                double rise = arrival[steps.head(step)] - departure;
                if (rise > -TIE) {
                    double carried = graph.from(link - nodes) == node ? load[link] : -load[link];
                    addIfTight(sink, nodes + node, steps.head(step), link, rise, carried);
                }
            }
        }
        int source = 2 * nodes;
        int end = source + 1;
        for (int node : family.sources()) {
            addResidual(sink, source, node, true, sends.get(node));
        }
        for (int node : family.targets()) {
            addResidual(sink, nodes + node, end, true, takes.get(node));
        }
        addResidual(sink, end, source, true, !sends.isEmpty());
    }

    private double departure(int node) {
        if (quantities.capacity()[node] == 0) {
            return 1;
        }
        double charge = (quantities.cost()[node] + answer.capacityPrices()[node]) / game.routerValue();
        return Math.min(1, arrival[node] + charge + answer.marginals()[node]);
    }

    private void addIfTight(Digraph.ArcSink sink, int tail, int head, int element, double rise, double carried) {
        boolean counts = element < nodes || family.holdsLinks();
        double cost = counts ? quantities.cost()[element] / game.routerValue() : 0;
        if (Math.abs(rise - cost) <= TIE) {
            double bound = Math.min(
                    quantities.capacity()[element], quantities.inspectionCost()[element] / game.interdictorValue());
            addResidual(sink, tail, head, !counts || Math.max(0, carried) < bound * (1 - TIE), carried > 0);
        }
    }

    private static void addResidual(Digraph.ArcSink sink, int tail, int head, boolean hasRoom, boolean hasFlow) {
        if (hasRoom) {
            sink.add(tail, head, 0);
        }
        if (hasFlow) {
            sink.add(head, tail, 0);
        }
    }
}
