package dev.cordon.core.internal.method.sets;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.ProofColumns;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.generation.CoverProgram;
import dev.cordon.core.generation.DeterrenceCurve;
import dev.cordon.core.generation.DeterrenceCurve.Affordable;
import dev.cordon.core.generation.InspectionMix;
import dev.cordon.core.generation.InspectionProgram;
import dev.cordon.core.internal.method.common.Adversary;
import dev.cordon.core.internal.method.common.BudgetSearch;
import dev.cordon.core.internal.method.common.Outlay;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@code exact} method's search for the best plan. The game is strategically zero-sum, so it too is one linear program
 * over inspection sets.
 *
 * <p>When the monitor says to settle, the answer is approximate: {@code value} is what the best plan so far is sure to
 * achieve, and {@code bound} what the answer's flow shows that no plan can beat.
 */
final class ExactSearch {
    static final String STOPPED = "The search stopped at its time limit. This is the best plan that it had found, and"
            + " the bound says how good the best plan could be.";

    /** A member that falls short of the gain by less than this share of it does so by rounding. */
    private static final double ROUNDING = 1e-14;

    /** A flow, and a profit that no inspection set exceeds against it. */
    private record Dual(Routes routes, double surplus) {
        double amount() {
            return Arrays.stream(routes.flow()).sum();
        }
    }

    private record Found(Affordable<InspectionMix> found, Dual dual, boolean proved) {}

    private final Problem problem;
    private final Quantities quantities;
    private final Monitor monitor;
    private final List<int[]> open;

    // Every question is posed as deterring a gain by a penalty, at these prices. Only the game has capacities.
    private final double gain;
    private final double penalty;
    private final double[] prices;
    private final double[] capacities;
    private final double[] bounds;
    private final Adversary.Reach reach;

    ExactSearch(Problem problem, double gain, double penalty, double priceUnit, double[] capacities, Monitor monitor) {
        this.problem = problem;
        this.quantities = problem.quantities();
        this.monitor = monitor;
        this.gain = gain;
        this.penalty = penalty;
        open = ((ListedSets) problem.family())
                .members().stream()
                        .filter(set ->
                                IntStream.of(set).allMatch(e -> quantities.capacity()[e] > 0))
                        .toList();
        prices = Arrays.stream(quantities.inspectionCost())
                .map(d -> d / priceUnit)
                .toArray();
        this.capacities = capacities;
        bounds = new double[prices.length];
        Arrays.setAll(bounds, element -> Math.min(prices[element], capacities[element]));
        reach = Adversary.reach(problem, bounds, gain);
    }

    Answer equilibrium(double interdictorValue) {
        if (reach.escape().length > 0) {
            return Answer.infeasible(Method.EXACT, reach.escape());
        }
        Found search = search(Double.POSITIVE_INFINITY);
        InspectionMix mix = search.found().point();
        Plan plan = MixturePlan.of(prices.length, mix.sets());
        double[] capacityPrices =
                Arrays.stream(mix.excused()).map(eta -> gain * eta).toArray();
        double worth = BudgetSearch.spending(capacities, capacityPrices);
        double spent = spent(plan);
        double value = worth + gain / interdictorValue * spent;
        Dual dual = search.dual();
        if (search.proved()) {
            Figures figures = new Figures(value, null, null, worth, interdictorValue * dual.surplus(), spent);
            return answer(search, figures, plan, capacityPrices);
        }
        double stopped = IntStream.range(0, dual.routes().count())
                .mapToDouble(route -> dual.routes().flow()[route]
                        * plan.hitProbability(dual.routes().route(route)))
                .sum();
        double routerPayoff = gain * (dual.amount() - stopped) - transport(dual);
        double bound = Math.min(value, gain * leastCost(dual));
        Figures figures = new Figures(value, null, bound, routerPayoff, interdictorValue * stopped - spent, spent);
        return answer(search, figures, plan, capacityPrices);
    }

    Answer deterrence() {
        if (reach.escape().length > 0) {
            return Answer.infeasible(Method.EXACT, reach.escape());
        }
        Found search = search(Double.POSITIVE_INFINITY);
        Plan plan = MixturePlan.of(prices.length, search.found().point().sets());
        double spent = spent(plan);
        Double bound = search.proved() ? null : Math.min(spent, leastCost(search.dual()));
        return answer(search, new Figures(spent, null, bound, null, null, spent), plan, new double[0]);
    }

    Answer budget(double budget) {
        Found search = search(budget);
        Affordable<InspectionMix> found = search.found();
        double[] marginals = Outlay.exact(
                found, mix -> MixturePlan.of(prices.length, mix.sets()).marginals(), prices, budget);
        Plan plan = MixturePlan.of(found.point().sets(), marginals);
        double floor = reach.escape().length > 0 ? gain - reach.level() : 0;
        double value = found.budgetBinds() ? gain - found.gain() : floor;
        Double bound =
                search.proved() ? null : Math.min(value, Math.max(floor, gain - mostDeterred(search.dual(), budget)));
        return answer(search, new Figures(value, null, bound, null, null, spent(plan)), plan, new double[0]);
    }

    private Found search(double budget) {
        try (InspectionProgram program = InspectionProgram.ofCosts(open, prices, capacities, monitor)) {
            DeterrenceCurve<InspectionMix> curve = level -> {
                program.require(open.stream()
                        .mapToDouble(set -> level - Members.weight(set, quantities.cost()))
                        .map(lacking -> lacking > ROUNDING * level ? lacking / penalty : 0)
                        .toArray());
                return program.solve();
            };
            while (true) {
                monitor.report("Searching for inspection sets", 0.1);
                boolean settling = monitor.shouldSettle();
                Affordable<InspectionMix> found = curve.afford(reach.level(), budget, penalty, quantities.cost());
                monitor.report("Proving that no set is better", 0.6);
                boolean proved = program.prove(found.tangent());
                List<Dual> duals = new ArrayList<>();
                program.evidence()
                        .forEach(known -> duals.add(new Dual(known.mix().routes(), known.surplus())));
                if (proved || settling) {
                    return new Found(found, proved ? duals.get(duals.size() - 1) : strongest(duals, budget), proved);
                }
            }
        }
    }

    /** The marginal program is a relaxation, so its flow gives a bound even before any full search has ended. */
    private Dual strongest(List<Dual> duals, double budget) {
        double[] costs = Adversary.upTo(gain, quantities.cost(), quantities);
        try (CoverProgram relaxation = new CoverProgram(problem.family(), costs, bounds, monitor)) {
            duals.add(new Dual(
                    relaxation.afford(reach.level(), budget, penalty).tangent().routes(), 0));
        }
        return Collections.max(
                duals,
                Comparator.comparingDouble(
                        dual -> Double.isFinite(budget) ? -mostDeterred(dual, budget) : leastCost(dual)));
    }

    private double transport(Dual dual) {
        return BudgetSearch.spending(quantities.cost(), dual.routes().loads(prices.length));
    }

    private double leastCost(Dual dual) {
        return (gain * dual.amount() - transport(dual)) / penalty - dual.surplus();
    }

    private double mostDeterred(Dual dual, double budget) {
        return dual.amount() > 0
                ? DeterrenceCurve.mostDeterred(dual.routes(), budget + dual.surplus(), penalty, quantities.cost())
                : Double.POSITIVE_INFINITY;
    }

    private double spent(Plan plan) {
        return BudgetSearch.spending(quantities.inspectionCost(), plan.marginals());
    }

    private Answer answer(Found search, Figures figures, Plan plan, double[] capacityPrices) {
        return new Answer(
                search.proved() ? Outcome.SOLVED : Outcome.APPROXIMATE,
                Method.EXACT,
                figures,
                plan,
                plan.marginals(),
                capacityPrices,
                search.dual().routes(),
                null,
                search.proved() && search.found().budgetBinds() ? new int[0] : reach.escape(),
                Columns.EMPTY.with(
                        ProofColumns.SURPLUS, new double[] {search.dual().surplus()}),
                search.proved() ? List.of() : List.of(STOPPED));
    }
}
