package dev.cordon.core.problem;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The probability with which each listed set must be hit in a decomposition: π, from the question's requirements where it
 * has any and from the discounts otherwise. A set through a closed element needs none.
 *
 * @param values in the order of the members
 */
public record RequiredHits(List<int[]> members, double[] values) {

    /** What the discounts leave of a requirement below this is rounding. */
    private static final double ROUNDING = 1e-12;

    private static final int NAMED = 5;

    /** Refuses requirements that are not one probability for each open set. */
    public static RequiredHits of(Problem problem) {
        if (!(problem.family() instanceof ListedSets family
                && problem.question() instanceof Question.Decomposition decomposition)) {
            throw new IllegalArgumentException("This method decomposes marginals for listed sets only.");
        }
        List<int[]> members = family.members();
        Quantities quantities = problem.quantities();
        double[] given = given(family, decomposition.requirements(), problem.names());
        double[] values = new double[members.size()];
        for (int set = 0; set < values.length; set++) {
            int[] member = members.get(set);
            if (IntStream.of(member).allMatch(element -> quantities.capacity()[element] > 0)) {
                double value = decomposition.requirements().isEmpty()
                        ? 1 - Members.weight(member, quantities.discount())
                        : given[family.positionOf(member)];
                values[set] = value < ROUNDING ? 0 : value;
            }
        }
        requireAll(values, problem.names());
        return new RequiredHits(members, values);
    }

    private static double[] given(ListedSets family, List<Question.Requirement> requirements, Names names) {
        double[] given = new double[family.members().size()];
        Arrays.fill(given, Double.NaN);
        for (int row = 0; row < requirements.size(); row++) {
            double value = requirements.get(row).value();
            int set = family.positionOf(requirements.get(row).nodes());
            if (set < 0) {
                throw new InvalidProblemException(
                        "The nodes of requirement %d are not one of the listed sets. Name all nodes of one set."
                                .formatted(row + 1));
            }
            if (!(value >= 0 && value <= 1)) {
                throw new InvalidProblemException("The requirement of %s is %s. Give a probability from 0 to 1."
                        .formatted(names.set(set), value));
            }
            if (!Double.isNaN(given[set]) && given[set] != value) {
                throw new InvalidProblemException("There are two requirements for %s, %s and %s. Remove one."
                        .formatted(names.set(set), given[set], value));
            }
            given[set] = value;
        }
        return given;
    }

    private static void requireAll(double[] values, Names names) {
        int[] missing = IntStream.range(0, values.length)
                .filter(set -> Double.isNaN(values[set]))
                .toArray();
        if (missing.length > 0) {
            throw new InvalidProblemException(
                    "There is no requirement for %s%s. Give every set one, 0 if it need not be hit."
                            .formatted(
                                    IntStream.of(missing)
                                            .limit(NAMED)
                                            .mapToObj(names::set)
                                            .collect(Collectors.joining(", ")),
                                    missing.length > NAMED ? " and %d more".formatted(missing.length - NAMED) : ""));
        }
    }

    /** By how much a set's marginals fall short of its requirement. Condition (⋆) says that none does. */
    public double shortfall(int set, double[] marginals) {
        return values[set] - Members.weight(members.get(set), marginals);
    }

    /** The requirements, each lowered to its set's marginals. Where (⋆) holds, that removes only rounding. */
    public double[] within(double[] marginals) {
        return IntStream.range(0, values.length)
                .mapToDouble(set -> Math.min(values[set], Members.weight(members.get(set), marginals)))
                .toArray();
    }
}
