package dev.cordon.core.internal.method.common;

import dev.cordon.core.Columns;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.family.Members;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.RequiredHits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The adversary's choices that settle a question by themselves, for any family. */
public final class Adversary {

    /** By how much marginals may fall short, so that three thirds make a whole. */
    private static final double ROUNDING = 1e-9;

    /** A member pays only if it leaves more than this share of its value; less is rounding. */
    private static final double LEAST_PROFIT = 1e-13;

    private Adversary() {}

    /**
     * How much of an attack's value can be taken away at any price.
     *
     * @param level the value, or the cost of a member without any price if that is less
     * @param escape that member if it pays; otherwise empty
     */
    public record Reach(double level, int[] escape) {}

    public static Reach reach(Problem problem, double[] prices, double value) {
        Quantities quantities = problem.quantities();
        return Members.cheapestWithin(
                        problem.family(),
                        quantities.cost(),
                        element -> quantities.capacity()[element] > 0 && Double.isInfinite(prices[element]))
                .map(member -> {
                    double cost = Members.weight(member, quantities.cost());
                    return new Reach(Math.min(value, cost), cost < value * (1 - LEAST_PROFIT) ? member : new int[0]);
                })
                .orElse(new Reach(value, new int[0]));
    }

    public static Answer cheapest(Problem problem, Method method) {
        Quantities quantities = problem.quantities();
        int[] member = Members.cheapestWithin(
                        problem.family(), quantities.cost(), e -> quantities.capacity()[e] > 0)
                .orElseThrow(Adversary::allClosed);
        return Answer.cheapest(method, member, Members.weight(member, quantities.cost()), Columns.EMPTY);
    }

    /** Refuses to name a cheapest member where none is open. */
    public static InvalidProblemException allClosed() {
        return new InvalidProblemException(
                "Every route passes an element of capacity 0, so none is the cheapest. Reopen one of them.");
    }

    /** The values cut off at a level, which closed elements have too, so that a member through one needs no cover. */
    public static double[] upTo(double level, double[] values, Quantities quantities) {
        double[] clipped = new double[values.length];
        Arrays.setAll(clipped, e -> quantities.capacity()[e] == 0 ? level : Math.min(level, values[e]));
        return clipped;
    }

    /** The member whose marginals and discounts fall furthest short of 1, if one does: it violates (⋆). */
    public static Optional<int[]> underInspected(Problem problem) {
        Quantities quantities = problem.quantities();
        double[] total = upTo(1, quantities.discount(), quantities);
        Arrays.setAll(total, element -> total[element] + quantities.marginal()[element]);
        return Optional.of(problem.family().cheapest(total))
                .filter(member -> Members.weight(member, total) < 1 - ROUNDING);
    }

    /** The same for listed sets, which may each have a requirement of their own. */
    public static Optional<int[]> underInspected(RequiredHits required, double[] marginals) {
        return IntStream.range(0, required.members().size())
                .boxed()
                .max(Comparator.comparingDouble(set -> required.shortfall(set, marginals)))
                .filter(set -> required.shortfall(set, marginals) > ROUNDING)
                .map(required.members()::get);
    }
}
