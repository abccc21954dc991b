package dev.cordon.core.internal.proof.common;

import dev.cordon.core.problem.Quantities;

/** The checks on a plan's marginals and cost, which are the same for every family and method. */
public final class PlanChecks {
    /** Probabilities this small may differ by rounding alone. */
    private static final double NEGLIGIBLE = 1e-2;

    private PlanChecks() {}

    /** The stated marginals are the plan's own. */
    public static void marginals(Audit audit) {
        marginals(
                audit,
                "The inspection probabilities are those of the plan",
                audit.answer().marginals());
    }

    public static void marginals(Audit audit, String name, double[] stated) {
        double[] actual = audit.plan().marginals();
        int size = audit.problem().family().size();
        if (actual.length != size || stated.length != size) {
            throw new IllegalArgumentException("There must be one inspection probability for each element.");
        }
        Worst worst = new Worst();
        for (int element = 0; element < size; element++) {
            worst.see(Audit.difference(actual[element], stated[element], NEGLIGIBLE), element);
        }
        audit.within(
                name,
                worst.amount(),
                () -> "The plan inspects %s with probability %s, not %s."
                        .formatted(audit.name(worst.place()), actual[worst.place()], stated[worst.place()]));
    }

    /**
     * The plan inspects only what can be inspected, and costs what the answer says.
     *
     * @return the plan's expected inspection cost
     */
    public static double cost(Audit audit) {
        Quantities quantities = audit.problem().quantities();
        double[] marginals = audit.plan().marginals();
        Worst forbidden = new Worst();
        double sum = 0;
        for (int element = 0; element < marginals.length; element++) {
            if (Double.isFinite(quantities.inspectionCost()[element])) {
                sum += marginals[element] * quantities.inspectionCost()[element];
            } else {
                forbidden.see(marginals[element], element);
            }
        }
        audit.require(
                "Only what can be inspected is inspected",
                forbidden.place() < 0,
                () -> "The plan inspects %s, which has no inspectionCost.".formatted(audit.name(forbidden.place())));
        double cost = sum;
        double stated = Audit.figure(
                "expected inspection cost", audit.answer().figures().expectedInspectionCost());
        audit.within(
                "The expected inspection cost is that of the plan",
                Audit.difference(cost, stated, 0),
                () -> "The plan costs %s, not %s.".formatted(cost, stated));
        return cost;
    }
}
