package dev.cordon.core.question;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.SmallFamily;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A question's answer from its definition: one linear program with every member and every inspection set, given to CLP,
 * which Cordon itself does not use.
 */
final class BruteForce {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final MPSolver solver = MPSolver.createSolver("CLP");
    private final List<int[]> members;
    private final Quantities quantities;
    private final int[] elements;
    private final MPConstraint[] hit;

    private BruteForce(RandomProblem problem) {
        members = problem.openMembers();
        quantities = problem.quantities();
        elements = members.stream().flatMapToInt(IntStream::of).distinct().toArray();
        hit = members.stream().map(member -> solver.makeConstraint()).toArray(MPConstraint[]::new);
    }

    /** The value, or for a decomposition the best guarantee; nothing where there is no answer. */
    static OptionalDouble answer(RandomProblem problem, Question question) {
        Loader.loadNativeLibraries();
        BruteForce all = new BruteForce(problem);
        try {
            if (question instanceof Question.Equilibrium game) {
                return all.game(game);
            }
            if (question instanceof Question.Deterrence attack) {
                all.attack(attack.gain(), attack.penalty(), 1, INFINITE);
                return all.minimum();
            }
            if (question instanceof Question.Budget attack) {
                all.attack(attack.gain(), attack.penalty(), 0, attack.budget());
                all.relief(1, member -> true);
                return all.minimum();
            }
            return question instanceof Question.Decomposition
                    ? all.guarantee()
                    : all.members.stream()
                            .mapToDouble(m -> Members.weight(m, all.quantities.cost()))
                            .min();
        } finally {
            all.solver.delete();
        }
    }

    private OptionalDouble game(Question.Equilibrium game) {
        attack(game.routerValue(), game.routerValue(), game.routerValue() / game.interdictorValue(), INFINITE);
        for (int element : elements) {
            if (quantities.capacity()[element] < INFINITE) {
                relief(
                        quantities.capacity()[element],
                        member -> IntStream.of(member).anyMatch(e -> e == element));
            }
        }
        return minimum();
    }

    private void attack(double gain, double penalty, double costWeight, double budget) {
        MPConstraint total = solver.makeConstraint(0, 1);
        MPConstraint spent = solver.makeConstraint(0, budget);
        for (int[] set : sets()) {
            double cost = Members.weight(set, quantities.inspectionCost());
            if (cost < INFINITE) {
                MPVariable share = inspect(set, penalty, total);
                spent.setCoefficient(share, cost);
                solver.objective().setCoefficient(share, costWeight * cost);
            }
        }
        for (int member = 0; member < hit.length; member++) {
            hit[member].setLb(gain - Members.weight(members.get(member), quantities.cost()));
        }
    }

    /** A variable that lowers what some members need. */
    private void relief(double price, Predicate<int[]> relieved) {
        MPVariable relief = solver.makeNumVar(0, INFINITE, "");
        solver.objective().setCoefficient(relief, price);
        for (int member = 0; member < hit.length; member++) {
            hit[member].setCoefficient(relief, relieved.test(members.get(member)) ? 1 : 0);
        }
    }

    private OptionalDouble guarantee() {
        MPVariable guarantee = solver.makeNumVar(0, 1, "");
        solver.objective().setCoefficient(guarantee, -1);
        for (int member = 0; member < hit.length; member++) {
            double requirement = 1 - Members.weight(members.get(member), quantities.discount());
            if (Members.weight(members.get(member), quantities.marginal()) < requirement - 1e-9) {
                return OptionalDouble.empty();
            }
            hit[member].setLb(0);
            hit[member].setCoefficient(guarantee, requirement < 1e-12 ? 0 : -requirement);
        }
        MPConstraint total = solver.makeConstraint(1, 1);
        MPConstraint[] kept = new MPConstraint[quantities.marginal().length];
        for (int element : elements) {
            kept[element] = solver.makeConstraint(
                    quantities.marginal()[element], quantities.marginal()[element]);
        }
        for (int[] set : sets()) {
            MPVariable share = inspect(set, 1, total);
            IntStream.of(set).forEach(element -> kept[element].setCoefficient(share, 1));
        }
        return OptionalDouble.of(-minimum().orElseThrow());
    }

    private List<int[]> sets() {
        return IntStream.range(0, 1 << elements.length)
                .mapToObj(mask -> IntStream.of(SmallFamily.bits(mask))
                        .map(at -> elements[at])
                        .toArray())
                .toList();
    }

    private MPVariable inspect(int[] set, double worth, MPConstraint total) {
        MPVariable share = solver.makeNumVar(0, 1, "");
        total.setCoefficient(share, 1);
        int mask = IntStream.of(set).map(element -> 1 << element).sum();
        for (int member = 0; member < hit.length; member++) {
            if (IntStream.of(members.get(member)).anyMatch(element -> (mask >> element & 1) == 1)) {
                hit[member].setCoefficient(share, worth);
            }
        }
        return share;
    }

    private OptionalDouble minimum() {
        return solver.solve() == MPSolver.ResultStatus.OPTIMAL
                ? OptionalDouble.of(solver.objective().value())
                : OptionalDouble.empty();
    }
}
