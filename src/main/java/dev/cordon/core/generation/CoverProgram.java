package dev.cordon.core.generation;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.BlockedFamily;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.lp.Optimum;
import dev.cordon.core.lp.Program;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest surcharges that lift every member's cost to a level: min Σ price·z subject to cost(P) + z(P) ≥ level.
 *
 * <p>This is [LP_I] (Matuschke, §5) and the marginal LP of deterrence (§1.1); its dual is [LP_R], the most profitable
 * flow within the prices. Members are generated as they are violated. That converges slowly where members are large, so
 * a family that knows its blockers is first solved by {@link FlowProgram}, and this program confirms the result.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public final class CoverProgram implements AutoCloseable {

    /** A member that falls short of the level by less than this share of it does so by rounding. */
    private static final double ROUNDING = 1e-14;

    private static final double GAP = 1e-10;

    private final Family family;
    private final double[] cost;
    private final double[] price;
    private final Monitor monitor;
    private final double leastCost;
    private final double priceUnit;
    private final Program program;
    private final @Nullable FlowProgram shortcut;
    private final KnownSets members = new KnownSets();
    private final Map<Integer, Integer> variables = new HashMap<>();

    /**
     * Prepares for any number of levels.
     *
     * @param cost finite for every element
     * @param price infinite where there can be no surcharge
     */
    public CoverProgram(Family family, double[] cost, double[] price, Monitor monitor) {
        this.family = family;
        this.cost = cost;
        this.price = price;
        this.monitor = monitor;
        leastCost = Members.weight(family.cheapest(cost), cost);
        priceUnit = Magnitudes.typical(price);
        program = Program.linear(monitor);
        shortcut = family instanceof BlockedFamily blocked ? new FlowProgram(blocked, cost, price, monitor) : null;
    }

    /** Solves for a level that no member without a finite price falls short of. */
    public Cover solve(double level) {
        if (leastCost >= level * (1 - ROUNDING)) {
            return new Cover(new double[cost.length], Routes.NONE, 0);
        }
        for (int row = 0; row < members.count(); row++) {
            program.boundConstraint(row, shortfall(members.get(row), level), Double.POSITIVE_INFINITY);
        }
        Cover proposal = shortcut == null ? null : shortcut.propose(level).orElse(null);
        if (proposal != null) {
            IntStream.range(0, proposal.routes().count())
                    .forEach(route -> require(proposal.routes().route(route), level));
        }
        boolean proposalCovers =
                proposal != null && uncovered(proposal.surcharge(), level, 100).isEmpty();
        while (true) {
            Cover relaxed = read(program.minimise(), level);
            int known = members.count();
            uncovered(relaxed.surcharge(), level, 1).forEach(member -> require(member, level));
            if (members.count() == known) {
                return relaxed;
            }
            if (proposal != null && proposalCovers && proposal.cost() <= relaxed.cost() * (1 + GAP)) {
                return new Cover(proposal.surcharge(), relaxed.routes(), proposal.cost());
            }
        }
    }

    /** The largest gain up to {@code top} that a budget deters. The covers' surcharges are inspection probabilities. */
    public DeterrenceCurve.Affordable<Cover> afford(double top, double budget, double penalty) {
        DeterrenceCurve<Cover> curve = gain -> solve(gain).byPenalty(penalty);
        return curve.afford(top, budget, penalty, cost);
    }

    /** What a member lacks, as a share of what the cheapest one lacks. */
    private double shortfall(int[] member, double level) {
        double lacking = level - Members.weight(member, cost);
        return lacking > ROUNDING * level ? lacking / (level - leastCost) : -1;
    }

    private List<int[]> uncovered(double[] surcharge, double level, double leniency) {
        monitor.checkpoint();
        double[] total = new double[cost.length];
        Arrays.setAll(total, element -> Math.min(level, cost[element] + surcharge[element]));
        return family.cheaperThan(total, level * (1 - leniency * ROUNDING));
    }

    private void require(int[] member, double level) {
        int[] priced =
                IntStream.of(member).filter(e -> Double.isFinite(price[e])).toArray();
        if (priced.length > 0 && members.add(member)) {
            int row = program.constraint(shortfall(member, level), Double.POSITIVE_INFINITY);
            for (int element : priced) {
                int variable = variables.computeIfAbsent(
                        element, e -> program.variable(0, Double.POSITIVE_INFINITY, price[e] / priceUnit));
                program.setTerm(row, variable, 1);
            }
        }
    }

    private Cover read(Optimum optimum, double level) {
        double[] surcharge = new double[cost.length];
        variables.forEach((element, variable) -> {
            double value = optimum.values()[variable] * (level - leastCost);
            surcharge[element] = value > ROUNDING * level ? value : 0;
        });
        List<int[]> used = new ArrayList<>();
        IntStream.range(0, members.count()).forEach(row -> used.add(members.get(row)));
        double[] flow =
                Arrays.stream(optimum.duals()).map(dual -> dual * priceUnit).toArray();
        return new Cover(surcharge, Flows.within(used, flow, price), Magnitudes.total(surcharge, price));
    }

    @Override
    public void close() {
        program.close();
        if (shortcut != null) {
            shortcut.close();
        }
    }
}
