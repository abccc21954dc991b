package dev.cordon.core.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Case;
import dev.cordon.core.Cases;
import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.plan.IndependentPlan;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The certificates of {@code blockers}, {@code exact} and {@code independent} reject each kind of damage by name. */
class GeneralChecksTest {
    private static final String MALFORMED = "The answer is complete and well formed";
    private static final String COVER = "Every route is inspected often enough";
    private static final String BETTER_SET = "No other inspection set would be better value";
    private static final String MEMBERS = "Every route is one that the adversary can take";

    private static final Monitor OUT_OF_TIME = new Monitor() {
        @Override
        public boolean cancelled() {
            return false;
        }

        @Override
        public boolean shouldSettle() {
            return true;
        }
    };

    private record Subject(Problem problem, Monitor monitor) {
        Subject stopped() {
            return new Subject(problem, OUT_OF_TIME);
        }

        Subject fails(String check, Consumer<Damage> harm) {
            Damage damage = new Damage(Solver.solve(problem, monitor).answer());
            assertThat(Checker.check(problem, damage.answer(), Monitor.NONE).valid())
                    .isTrue();
            harm.accept(damage);
            assertThat(Checker.check(problem, damage.answer(), Monitor.NONE).checks())
                    .filteredOn(result -> !result.passed())
                    .extracting(Check::name)
                    .contains(check);
            return this;
        }
    }

    private static Subject subject(String name, Method method) {
        Case example = Cases.load(name.substring(0, name.indexOf('-'))).stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new Subject(example.by(method).problem(), Monitor.NONE);
    }

    private static List<InspectionSet> bases(Damage damage) {
        return ((MixturePlan) damage.plan).bases();
    }

    /** Keeps the marginals, but inspects all at the same times. */
    private static void bunch(Damage damage) {
        damage.plan = MixturePlan.of(List.of(), damage.marginals);
    }

    private static void scaleSurplus(Damage damage, double factor) {
        double surplus = damage.proof.doubles(ProofColumns.SURPLUS)[0];
        damage.proof = damage.proof.with(ProofColumns.SURPLUS, new double[] {surplus * factor});
    }

    @Test
    void blockerPlans() {
        for (String name : List.of("arborescences-deterrence-3", "joins-deterrence-2", "cuts-deterrence-2")) {
            subject(name, Method.BLOCKERS)
                    .fails(COVER, GeneralChecksTest::bunch)
                    .fails(
                            COVER,
                            d -> d.plan = MixturePlan.of(
                                    bases(d),
                                    Arrays.stream(d.marginals)
                                            .map(p -> 0.999 * p)
                                            .toArray()))
                    .fails("Each set that the plan starts from meets every route", d -> {
                        int[] some = bases(d).get(0).elements();
                        d.plan = MixturePlan.of(
                                List.of(new InspectionSet(1, new int[] {0}), new InspectionSet(0, some)), d.marginals);
                    })
                    .fails("The inspection probabilities are those of the plan", d -> d.marginals[0] = 0.01)
                    .fails("No cheaper plan achieves as much", d -> d.scaleFlow(0.999))
                    .fails("No inspection would stop more than it costs", d -> d.scaleFlow(1.001))
                    .fails("The value is the cost of the plan", d -> d.value *= 0.999)
                    .fails(MEMBERS, d -> d.elements[0] = 0)
                    .fails(MEMBERS, d -> d.elements[0] = -1)
                    .fails(MALFORMED, d -> d.plan = new IndependentPlan(d.marginals))
                    .fails(MALFORMED, d -> d.outcome = Outcome.APPROXIMATE)
                    .fails(MALFORMED, d -> d.method = Method.EXACT);
        }
        subject("cuts-budget-2", Method.BLOCKERS).fails(COVER, d -> d.value -= 0.001);
        subject("joins-decomposition-2", Method.BLOCKERS)
                .fails("The outcome fits the guarantee", d -> d.guarantee = 0.9);
    }

    @Test
    void witnesses() {
        Subject cheapest = subject("arborescences-cheapest-3", Method.BLOCKERS);
        double[] costs = cheapest.problem().quantities().cost();
        int[] dearest = cheapest.problem()
                .family()
                .cheapest(Arrays.stream(costs).map(cost -> 9 - cost).toArray());
        cheapest.fails("No route is cheaper", d -> d.witness = dearest)
                .fails("The route shown costs what is stated", d -> d.value -= 0.001)
                .fails("The route shown is one that the adversary can take", d -> d.witness[0] = d.witness[1]);
        for (Method method : List.of(Method.BLOCKERS, Method.EXACT, Method.INDEPENDENT)) {
            Subject covered = subject("sets-k4-triangles-are-ideal", method);
            covered.fails("No plan can cover the route shown", d -> {
                d.outcome = Outcome.INFEASIBLE;
                d.plan = null;
                d.guarantee = null;
                d.marginals = new double[0];
                d.witness = covered.problem()
                        .family()
                        .cheapest(covered.problem().quantities().cost());
            });
        }
    }

    @Test
    void exactPlans() {
        subject("sets-odd-cycle-deterrence-1", Method.EXACT)
                .fails(COVER, GeneralChecksTest::bunch)
                .fails(BETTER_SET, d -> scaleSurplus(d, 0.999))
                .fails(BETTER_SET, d -> d.scaleFlow(1.001))
                .fails("No cheaper plan achieves as much", d -> scaleSurplus(d, 1.001))
                .fails(MEMBERS, d -> d.elements[0] = d.elements[1])
                .fails(MALFORMED, d -> scaleSurplus(d, Double.NaN))
                .fails(MALFORMED, d -> d.proof = Columns.EMPTY)
                .fails(MALFORMED, d -> d.bound = d.value);
        subject("sets-odd-cycle-equilibrium-2", Method.EXACT)
                .fails("Neither side gains by changing its strategy", d -> d.scaleFlow(0.999))
                .fails(MALFORMED, d -> d.critical = new int[] {0})
                .fails(MALFORMED, d -> d.guarantee = 1.0)
                .fails("The interdictor's payoff is as stated", d -> d.interdictorPayoff += 0.001)
                .fails("The router's payoff is as stated", d -> d.routerPayoff += 0.001);
        subject("sets-budget-1", Method.EXACT)
                .fails(COVER, d -> d.value -= 0.001)
                .fails("No cheaper plan achieves as much", d -> d.value += 0.001);
    }

    @Test
    void exactGuarantees() {
        subject("sets-fano-plane-best-guarantee", Method.EXACT)
                .fails(COVER, d -> d.guarantee += 0.001)
                .fails(COVER, GeneralChecksTest::bunch)
                .fails("No plan has a better guarantee", d -> d.guarantee -= 0.001)
                .fails("No plan has a better guarantee", d -> d.proof = Columns.EMPTY)
                .fails(BETTER_SET, d -> d.proof = d.proof.with(ProofColumns.ELEMENT_PRICE, new double[7]))
                .fails("The outcome fits the guarantee", d -> d.outcome = Outcome.SOLVED)
                .fails("The plan keeps the given inspection probabilities", d -> {
                    d.marginals[0] += 0.001;
                    d.plan = MixturePlan.of(bases(d), d.marginals);
                });
    }

    @Test
    void searchesThatStopped() {
        String bound = "No plan beats the bound";
        Subject deterrence = subject("sets-odd-cycle-deterrence-1", Method.EXACT);
        Problem cycle = deterrence.problem();
        Problem budget = new Problem(cycle.family(), cycle.quantities(), new Question.Budget(9, 10, 9));
        Subject game = subject("sets-odd-cycle-equilibrium-2", Method.EXACT);
        for (Subject subject : List.of(deterrence, game, new Subject(budget, Monitor.NONE))) {
            subject.stopped()
                    .fails(bound, d -> d.bound += 0.001)
                    .fails(MALFORMED, d -> d.bound = null)
                    .fails(MALFORMED, d -> d.outcome = Outcome.SOLVED);
        }
        game.stopped()
                .fails("The value is what the plan is sure to achieve", d -> d.value -= 0.001)
                .fails("The router's payoff is as stated", d -> d.routerPayoff += 0.001)
                .fails("The interdictor's payoff is as stated", d -> d.interdictorPayoff += 0.001);
        subject("sets-fano-plane-best-guarantee", Method.EXACT)
                .stopped()
                .fails("No plan has a guarantee above the bound", d -> d.bound -= 0.001)
                .fails("No plan has a better guarantee", d -> d.bound = null);
    }

    @Test
    void independentGuarantees() {
        subject("sets-triangle-best-guarantee", Method.INDEPENDENT)
                .fails(COVER, d -> d.guarantee += 0.001)
                .fails("The guarantee is the one that the plan reaches", d -> d.guarantee -= 0.001)
                .fails(MALFORMED, GeneralChecksTest::bunch);
        subject("joins-decomposition-2", Method.INDEPENDENT)
                .fails(COVER, d -> d.guarantee += 0.001)
                .fails("The guarantee is at least 1 − 1/e", d -> d.guarantee = 0.6);
    }
}
