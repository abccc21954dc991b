package dev.cordon.core.certificate;

import dev.cordon.core.family.Members;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The checks on an answer that consists of one member, for any family. */
final class WitnessChecks {
    /** A shortfall smaller than this share is rounding, and proves nothing. */
    private static final double ROUNDING = 1e-14;

    private WitnessChecks() {}

    /** The witness is an open member that no plan can cover. In a decomposition the discounts say what it needs. */
    static void infeasible(Audit audit, Predicate<int[]> isMember) {
        openMember(audit, isMember);
        Quantities quantities = audit.problem().quantities();
        Question question = audit.problem().question();
        int[] witness = audit.answer().witness();
        boolean proves = false;
        if (question instanceof Question.Equilibrium game) {
            proves = cannotBeInspected(quantities, witness)
                    && IntStream.of(witness)
                            .allMatch(element -> Double.isInfinite(quantities.capacity()[element]))
                    && below(Members.weight(witness, quantities.cost()), game.routerValue());
        } else if (question instanceof Question.Deterrence attack) {
            proves = cannotBeInspected(quantities, witness)
                    && below(Members.weight(witness, quantities.cost()), attack.gain());
        } else if (question instanceof Question.Decomposition) {
            proves = below(
                    Members.weight(witness, quantities.marginal()) + Members.weight(witness, quantities.discount()), 1);
        }
        audit.require("No plan can cover the route shown", proves, () -> "It can be covered, or does not need to be.");
    }

    /**
     * The witness is an open member that costs what the answer says. That none is cheaper is the method's to check.
     *
     * @return its cost
     */
    static double cost(Audit audit, Predicate<int[]> isMember) {
        openMember(audit, isMember);
        double cost = Members.weight(
                audit.answer().witness(), audit.problem().quantities().cost());
        double stated = Audit.figure("value", audit.answer().figures().value());
        audit.within(
                "The route shown costs what is stated",
                Audit.difference(cost, stated, 0),
                () -> "It costs %s, not %s.".formatted(cost, stated));
        return cost;
    }

    /** The witness is a member, and has no element of capacity 0. */
    static void openMember(Audit audit, Predicate<int[]> isMember) {
        int[] witness = audit.answer().witness();
        double[] capacity = audit.problem().quantities().capacity();
        audit.require(
                "The route shown is one that the adversary can take",
                isMember.test(witness) && IntStream.of(witness).allMatch(element -> capacity[element] > 0),
                () -> "It is not in the family, or it passes a closed element.");
    }

    static boolean cannotBeInspected(Quantities quantities, int[] member) {
        return IntStream.of(member)
                .allMatch(element -> Double.isInfinite(quantities.inspectionCost()[element])
                        && quantities.capacity()[element] > 0);
    }

    private static boolean below(double sum, double limit) {
        return sum < limit * (1 - ROUNDING);
    }
}
