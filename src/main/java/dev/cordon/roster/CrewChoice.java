package dev.cordon.roster;

import dev.cordon.core.plan.Plan;
import dev.cordon.core.plan.Plans;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.platform.text.Wording;
import dev.cordon.result.OpenResult;
import dev.cordon.roster.pattern.Crews;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The crews for a roster, against what its plan needs.
 *
 * @param crews their names; none for a roster that does not give its places to crews
 * @param needed the places of the plan's busiest shift
 * @param levelled how many it would need once levelled; {@code needed} where that cannot help
 * @param plannedForCrews whether the plan's question limits the crews
 */
public record CrewChoice(List<String> crews, int needed, int levelled, boolean plannedForCrews) {

    /** Without {@code given} crews: as many of the team's as the plan is for, or numbered ones if it has named none. */
    static CrewChoice of(OpenResult result, List<String> team, @Nullable List<String> given) {
        Plan plan = result.plan();
        int needed = result.checkpoints().largest();
        Double planned = result.definition().parameters().get(Parameter.CREWS);
        int wanted = wanted(result);
        List<String> crews;
        if (given != null) {
            crews = Crews.checked(given);
        } else if (team.isEmpty()) {
            crews = wanted > Crews.MOST ? List.of() : Crews.numbered(wanted);
        } else {
            crews = team.subList(0, Math.min(wanted, team.size()));
        }
        boolean levels = planned == null && !result.definition().level() && plan.listable();
        return new CrewChoice(crews, needed, levels ? Plans.fewestCrews(plan) : needed, planned != null);
    }

    /** How many crews a shift should have: as many as the plan is for. */
    static int wanted(OpenResult result) {
        int planned = result.definition()
                .parameters()
                .getOrDefault(Parameter.CREWS, 1.0)
                .intValue();
        return Math.max(planned, result.answered().crewsNeeded());
    }

    CrewChoice withoutCrews() {
        return new CrewChoice(List.of(), needed, levelled, plannedForCrews);
    }

    public boolean isShort() {
        return !crews.isEmpty() && needed > crews.size();
    }

    public boolean levellingHelps() {
        return levelled < needed;
    }

    /** Whether levelling alone makes the plan fit the crews. */
    public boolean levellingSuffices() {
        return levelled <= crews.size();
    }

    public String shortage() {
        return "This plan needs %s in its busiest shift, and there %s only %d."
                .formatted(Wording.counted(needed, "crew"), crews.size() == 1 ? "is" : "are", crews.size());
    }
}
