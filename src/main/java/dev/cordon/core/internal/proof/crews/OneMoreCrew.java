package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.Columns;
import dev.cordon.core.plan.Plans;
import dev.cordon.core.problem.Routes;
import org.jspecify.annotations.Nullable;

/**
 * What one more crew would bring, with the proofs of both figures.
 *
 * @param plan null where no plan for one more crew was found that beats the answer's own
 */
public record OneMoreCrew(@Nullable ProvedPlan plan, ProvedBound bound) {

    private static final String MIX = "oneMore.mix.";
    private static final String PLAN = "oneMore.plan.";
    private static final String PROOF = "oneMore.proof.";
    private static final String KIND = "oneMore.kind";

    static OneMoreCrew read(Columns proof, int size, double value, double bound) {
        Columns mix = proof.under(MIX);
        ProvedPlan plan = null;
        if (proof.has(KIND)) {
            String kind = new String(proof.ints(KIND), 0, proof.ints(KIND).length);
            plan = new ProvedPlan(Plans.restore(kind, size, proof.under(PLAN)), value, proof.under(PROOF));
        }
        return new OneMoreCrew(
                plan, new ProvedBound(new Routes(mix.doubles("flow"), mix.ints("start"), mix.ints("elements")), bound));
    }

    /** An answer's own proof, followed by these. */
    public Columns addTo(Columns proof) {
        Columns withMix = proof.with(MIX + "flow", bound.mix().flow())
                .with(MIX + "start", bound.mix().start())
                .with(MIX + "elements", bound.mix().elements());
        return plan == null
                ? withMix
                : withMix.with(KIND, plan.plan().kind().codePoints().toArray())
                        .withAll(PLAN, plan.plan().columns())
                        .withAll(PROOF, plan.proof());
    }
}
