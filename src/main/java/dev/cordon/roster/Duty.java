package dev.cordon.roster;

import java.util.List;

/**
 * One crew's work in one shift, in order. A crew that is on call and has no place has no steps.
 *
 * @param crew its index among the roster's; −1 in a roster without crews, where each place is a duty
 * @param crewName "" in such a roster
 */
public record Duty(int crew, String crewName, List<Step> steps) {
    public List<Step> posts() {
        return steps.stream().filter(step -> step.type() == Step.Type.POST).toList();
    }
}
