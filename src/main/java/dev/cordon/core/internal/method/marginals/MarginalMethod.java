package dev.cordon.core.internal.method.marginals;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.generation.Cover;
import dev.cordon.core.generation.CoverProgram;
import dev.cordon.core.generation.DeterrenceCurve.Affordable;
import dev.cordon.core.internal.method.common.Adversary;
import dev.cordon.core.internal.method.common.BudgetSearch;
import dev.cordon.core.internal.method.common.Outlay;
import dev.cordon.core.internal.method.common.PaperMethod;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Every question on a family with the weak max-flow/min-cut property, through its cheapest members (Matuschke, §1.1 and
 * Theorem 11). A linear program finds the marginals, and a subclass turns them into a plan.
 */
abstract class MarginalMethod implements PaperMethod {

    /** A plan, and what its certificate needs besides. */
    record Decomposed(Plan plan, Columns proof) {}

    private static final double[] NO_PRICES = {};
    private static final int[] NO_WITNESS = {};

    final Problem problem;
    private final Quantities quantities;
    private final Method method;

    final Monitor monitor;

    MarginalMethod(Problem problem, Method method, Monitor monitor) {
        this.problem = problem;
        this.quantities = problem.quantities();
        this.method = method;

        this.monitor = monitor;
    }

    /**
     * A plan with these marginals that hits each member P with a probability of at least level − discount(P).
     *
     * @param discounts at most the level, which closed elements have; with the marginals they add up to the level on every
     *     member
     */
    abstract Decomposed construct(double[] marginals, double[] discounts, double level);

    @Override
    public Answer cheapest() {
        return Adversary.cheapest(problem, method);
    }

    @Override
    public Answer deterrence(Question.Deterrence attack) {
        return deter(attack.gain(), attack.penalty(), Double.POSITIVE_INFINITY);
    }

    @Override
    public Answer budget(Question.Budget attack) {
        return deter(attack.gain(), attack.penalty(), attack.budget());
    }

    /** For each element, the flow from which on it is full or worth inspecting. */
    private double[] bounds(Question.Equilibrium game) {
        double[] bounds = new double[quantities.cost().length];
        Arrays.setAll(
                bounds,
                e -> Math.min(quantities.capacity()[e], quantities.inspectionCost()[e] / game.interdictorValue()));
        return bounds;
    }

    @Override
    public Answer decomposition() {
        Optional<int[]> violated = Adversary.underInspected(problem);
        if (violated.isPresent()) {
            return Answer.infeasible(method, violated.get());
        }
        double[] marginals = quantities.marginal();
        Decomposed plan = decompose(marginals, quantities.discount(), 1, 1);
        return solved(
                new Figures(null, 1.0, null, null, null, null), plan, marginals, NO_PRICES, Routes.NONE, NO_WITNESS);
    }

    @Override
    public Answer equilibrium(Question.Equilibrium game) {
        double value = game.routerValue();
        double[] bounds = bounds(game);
        Adversary.Reach reach = Adversary.reach(problem, bounds, value);
        if (reach.escape().length > 0) {
            return Answer.infeasible(method, reach.escape());
        }
        double[] charges = Adversary.upTo(value, quantities.cost(), quantities);
        Cover cover;
        try (CoverProgram program = program(charges.clone(), bounds)) {
            cover = program.solve(reach.level());
        }
        double[] marginals = new double[bounds.length];
        double[] capacityPrices = new double[bounds.length];
        for (int element = 0; element < bounds.length; element++) {
            if (quantities.inspectionCost()[element] / game.interdictorValue() <= bounds[element]) {
                marginals[element] = Math.min(1, cover.surcharge()[element] / value);
            } else if (bounds[element] > 0) {
                capacityPrices[element] = cover.surcharge()[element];
                charges[element] += capacityPrices[element];
            }
        }
        double routerPayoff = BudgetSearch.spending(quantities.capacity(), capacityPrices);
        double spent = BudgetSearch.spending(quantities.inspectionCost(), marginals);
        double total = routerPayoff + value / game.interdictorValue() * spent;
        Figures figures = new Figures(total, null, null, routerPayoff, 0.0, spent);
        Decomposed plan = decompose(marginals, charges, reach.level(), value);
        return solved(figures, plan, marginals, capacityPrices, cover.routes(), NO_WITNESS);
    }

    /** Deterrence is the question of an infinite budget. */
    private Answer deter(double gain, double penalty, double budget) {
        double[] prices = quantities.inspectionCost();
        Adversary.Reach reach = Adversary.reach(problem, prices, gain);
        boolean limited = Double.isFinite(budget);
        if (!limited && reach.escape().length > 0) {
            return Answer.infeasible(method, reach.escape());
        }
        double[] costs = Adversary.upTo(gain, quantities.cost(), quantities);
        Affordable<Cover> found;
        try (CoverProgram program = program(costs, prices)) {
            found = program.afford(reach.level(), budget, penalty);
        }
        double[] marginals = Outlay.exact(found, cover -> cover.surcharge().clone(), prices, budget);
        double spent = BudgetSearch.spending(prices, marginals);
        int[] witness = found.budgetBinds() ? NO_WITNESS : reach.escape();
        double gainLeft = found.budgetBinds() || witness.length > 0 ? gain - found.gain() : 0;
        Figures figures = new Figures(limited ? gainLeft : spent, null, null, null, null, spent);
        Decomposed plan = decompose(marginals, costs, found.gain(), penalty);
        return solved(figures, plan, marginals, NO_PRICES, found.tangent().routes(), witness);
    }

    private CoverProgram program(double[] costs, double[] prices) {
        monitor.report("Finding the inspection probabilities", 0.05);
        return new CoverProgram(problem.family(), costs, prices, monitor);
    }

    /** Takes the charges and the level in money, of which a certain catch is worth {@code whole}. */
    private Decomposed decompose(double[] marginals, double[] charges, double level, double whole) {
        monitor.report("Building the plan", 0.6);
        double[] discounts = Arrays.stream(Adversary.upTo(level, charges, quantities))
                .map(charge -> charge / whole)
                .toArray();
        return construct(marginals, discounts, level / whole);
    }

    private Answer solved(
            Figures figures, Decomposed plan, double[] marginals, double[] prices, Routes routes, int[] witness) {
        return new Answer(
                Outcome.SOLVED,
                method,
                figures,
                plan.plan(),
                marginals,
                prices,
                routes,
                null,
                witness,
                plan.proof(),
                List.of());
    }
}
