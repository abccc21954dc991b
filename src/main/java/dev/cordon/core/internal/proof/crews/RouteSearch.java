package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.ShortestPaths;
import dev.cordon.core.internal.proof.crews.Exposure.Risk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The attacker's best routes against listed sets: an A* search whose labels hold the sets already met. The problem
 * is NP-hard, so the search gives up when its work or its memory runs out. An instance searches once.
 *
 * <p>A way to a node is dropped if an earlier one is cheaper by at least the penalty on the risk that only the earlier
 * one has run. Whatever follows, the earlier one is then no worse. That also drops every way that returns to a node.
 */
final class RouteSearch {
    /** The most memory for labels and their risks, in units of 12 bytes. */
    private static final long MOST_MEMORY = 20_000_000;

    private static final int LABEL_MEMORY = 7;
    private static final int LABEL_WORK = 100;
    private static final int FINISHED = -1;

    private final CrewGame game;
    private final PathFamily family;
    private final Exposure exposure;
    private final double[] costs;
    private final int width;
    private final Monitor monitor;
    private final double[] costAhead;

    /** For each node its worth; NaN unless it is a target. */
    private final double[] worth;

    private final double lowestWorth;
    private final double highestWorth;
    private final Queue<Label> open = new PriorityQueue<>();
    private final @Nullable Kept[] kept;
    private double wantedAbove;
    private long labels;
    private long work;
    private long memory;

    /** A way to a node, that node included, and the most that it can come to. Among equals, the older is first. */
    private record Label(int node, int link, @Nullable Label before, double cost, Risk risk, double hope, long age)
            implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return hope != other.hope ? Double.compare(other.hope, hope) : Long.compare(age, other.age);
        }
    }

    /** The ways to one node that were followed, the latest first. */
    private record Kept(
            double cost, Risk risk, int count, @Nullable Kept earlier) {}

    RouteSearch(CrewGame game, Exposure exposure, double[] costs, int width, Monitor monitor) {
        this.game = game;
        this.family = (PathFamily) game.family();
        this.exposure = exposure;
        this.costs = costs;
        this.width = width;
        this.monitor = monitor;
        costAhead = new ShortestPaths(family.stepsBack(), family.targets(), costs, Double.POSITIVE_INFINITY, monitor)
                .arrivals();
        worth = new double[costAhead.length];
        Arrays.fill(worth, Double.NaN);
        game.ends().forEach(end -> worth[end.target()] = end.worth());
        lowestWorth =
                game.ends().stream().mapToDouble(CrewGame.End::worth).min().orElseThrow();
        highestWorth = game.highestWorth();
        kept = new Kept[costAhead.length];
    }

    /** Once it has the best route, it spends as much work again on further ones. */
    Replies.Found above(double value, int wanted, long mostWork) {
        wantedAbove = value;
        for (int source : family.sources()) {
            reach(source, FINISHED, null, 0, Risk.NONE);
        }
        List<int[]> routes = new ArrayList<>();
        double most = value;
        long allowed = mostWork;
        // A checker that is allowed more work than a solver is also allowed a little more memory.
        long room = mostWork > Replies.MOST_WORK ? MOST_MEMORY + MOST_MEMORY / 4 : MOST_MEMORY;
        while (!open.isEmpty() && routes.size() < wanted) {
            if (work > allowed || memory > room) {
                return new Replies.Found(routes, routes.isEmpty() ? Double.POSITIVE_INFINITY : most);
            }
            Label label = open.remove();
            if (label.node() != FINISHED) {
                follow(label);
                continue;
            }
            if (routes.isEmpty()) {
                most = label.hope();
                allowed = Math.min(allowed, 2 * work + 100_000);
            }
            routes.add(member(label));
        }
        return new Replies.Found(routes, most);
    }

    private void follow(Label label) {
        int node = label.node();
        if (outdone(node, label.cost(), label.risk())) {
            return;
        }
        Kept earlier = kept[node];
        kept[node] = new Kept(label.cost(), label.risk(), earlier == null ? 1 : earlier.count() + 1, earlier);
        double payoff = game.payoff(worth[node], label.risk().caught(), label.cost());
        if (payoff > wantedAbove) {
            open.add(new Label(FINISHED, FINISHED, label, label.cost(), label.risk(), payoff, labels++));
        }
        Digraph steps = family.steps();
        for (int step = steps.first(node); step < steps.first(node + 1); step++) {
            int link = steps.label(step);
            reach(steps.head(step), link, label, label.cost() + costs[link], exposure.after(label.risk(), link));
        }
    }

    private void reach(int node, int link, @Nullable Label before, double costBefore, Risk riskBefore) {
        double cost = costBefore + costs[node];
        Risk risk = exposure.after(riskBefore, node);
        int newSets = before != null
                        && risk.sets().length == before.risk().sets().length
                        && risk.caught() == before.risk().caught()
                ? 0
                : risk.sets().length;
        work += LABEL_WORK + newSets;
        double hope = Math.max(
                game.payoff(lowestWorth, risk.caught(), cost + costAhead[node]),
                game.payoff(highestWorth, risk.caught(), cost + costAhead[node]));
        if (hope > wantedAbove && !outdone(node, cost, risk)) {
            if (labels % 256 == 0) {
                monitor.checkpoint();
            }
            memory += LABEL_MEMORY + newSets;
            open.add(new Label(node, link, before, cost, risk, hope, labels++));
        }
    }

    private boolean outdone(int node, double cost, Risk risk) {
        Kept latest = kept[node];
        if (latest != null && latest.count() >= width) {
            return true;
        }
        double stake = highestWorth * game.penalty();
        for (Kept other = latest; other != null; other = other.earlier()) {
            work += 2;
            double allowed = cost == other.cost() ? 0 : (cost - other.cost()) / stake;
            if (allowed >= 0 && other.risk().caught() - risk.caught() <= allowed) {
                work += other.risk().sets().length;
                if (other.risk().exceedsByAtMost(risk, allowed)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int[] member(Label finished) {
        Deque<Integer> path = new ArrayDeque<>();
        for (Label label = finished.before(); label != null; label = label.before()) {
            path.push(label.node());
            if (label.before() != null) {
                path.push(label.link());
            }
        }
        return family.member(path.stream().mapToInt(Integer::intValue).toArray());
    }
}
