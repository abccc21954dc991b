package dev.cordon.core.generation;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.BlockedFamily;
import dev.cordon.core.family.Family;
import dev.cordon.core.lp.Optimum;
import dev.cordon.core.lp.Program;
import dev.cordon.core.lp.SolverFailedException;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * [LP_R] in terms of each element's load x, for a family that knows its blockers: max level·F − Σ cost·x subject to
 * x ≤ price and x(S) ≥ F for every blocker S.
 *
 * <p>By the weak max-flow/min-cut property such loads carry a flow of value F, which {@link Packing} splits into members.
 * Blockers of arborescences and joins are small and come many at a time, so this takes tens of rounds where generating
 * members takes thousands.
 */
final class FlowProgram implements AutoCloseable {
    private final Family family;
    private final Family blockers;
    private final double[] cost;
    private final double[] price;
    private final Monitor monitor;
    private final Program program;
    private final KnownSets known = new KnownSets();
    private final double priceUnit;
    private final int value;

    FlowProgram(BlockedFamily family, double[] cost, double[] price, Monitor monitor) {
        this.family = family;
        this.blockers = family.blockers();
        this.cost = cost;
        this.price = price;
        this.monitor = monitor;
        program = Program.linear(monitor);
        priceUnit = Magnitudes.typical(price);
        for (double limit : price) {
            program.variable(0, limit / priceUnit, 0);
        }
        // Every member that pays has an element with a limit, so this bound cuts off no optimum.
        double ample = 2 * Arrays.stream(price).filter(Double::isFinite).sum() / priceUnit + 1;
        value = program.variable(0, ample, -1);
    }

    /** A cover and a flow that are optimal unless rounding has interfered; nothing if it has defeated the solver. */
    Optional<Cover> propose(double level) {
        for (int element = 0; element < cost.length; element++) {
            program.setCost(element, Math.min(2, cost[element] / level));
        }
        try {
            Optimum optimum;
            int count;
            do {
                count = known.count();
                optimum = program.minimise();
                blockers.cheaperThan(loadShares(optimum), optimum.values()[value] > 0 ? 1 - 1e-12 : 0)
                        .forEach(this::require);
            } while (known.count() > count);
            double[] surcharge = surcharge(optimum, level);
            return Optional.of(new Cover(surcharge, routes(optimum), Magnitudes.total(surcharge, price)));
        } catch (SolverFailedException e) {
            return Optional.empty();
        }
    }

    private double[] loadShares(Optimum optimum) {
        double flow = optimum.values()[value];
        double[] shares = new double[cost.length];
        Arrays.setAll(shares, e -> flow > 0 ? Math.max(0, Math.min(1, optimum.values()[e] / flow)) : 0);
        return shares;
    }

    private void require(int[] blocker) {
        if (known.add(blocker)) {
            int row = program.constraint(0, Double.POSITIVE_INFINITY);
            program.setTerm(row, value, -1);
            for (int element : blocker) {
                program.setTerm(row, element, 1);
            }
        }
    }

    /** The duals are blockers that add up to the level. An element's surcharge is what they ask beyond its cost. */
    private double[] surcharge(Optimum optimum, double level) {
        double[] asked = new double[cost.length];
        for (int row = 0; row < known.count(); row++) {
            for (int element : known.get(row)) {
                asked[element] += optimum.duals()[row] * level;
            }
        }
        Arrays.setAll(
                asked, e -> Double.isFinite(price[e]) && asked[e] > cost[e] + 1e-14 * level ? asked[e] - cost[e] : 0);
        return asked;
    }

    private Routes routes(Optimum optimum) {
        List<InspectionSet> members = Packing.pack(family, blockers, loadShares(optimum), monitor);
        double flow = optimum.values()[value] * priceUnit;
        return Routes.of(
                members.stream().map(InspectionSet::elements).toList(),
                members.stream()
                        .mapToDouble(member -> member.probability() * flow)
                        .toArray());
    }

    @Override
    public void close() {
        program.close();
    }
}
