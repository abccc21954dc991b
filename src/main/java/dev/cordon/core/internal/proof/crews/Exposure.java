package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.plan.InspectionSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a plan of listed sets does to an attacker, place by place. */
final class Exposure {
    private final double[] detection;
    private final double[] probabilities;

    /** For each element the ascending sets that inspect it. */
    private final int[][] setsAt;

    /**
     * What has happened on a route so far.
     *
     * @param sets the ascending sets that have inspected it
     * @param chances for each of those, the probability that it is drawn and has caught the attacker
     * @param caught their sum
     */
    record Risk(int[] sets, double[] chances, double caught) {
        static final Risk NONE = new Risk(new int[0], new double[0], 0);

        /** Whether this risk, set by set, exceeds another by at most a probability in all. */
        boolean exceedsByAtMost(Risk other, double allowed) {
            double excess = 0;
            for (int at = 0, there = 0; at < sets.length; at++) {
                while (there < other.sets.length && other.sets[there] < sets[at]) {
                    there++;
                }
                boolean shared = there < other.sets.length && other.sets[there] == sets[at];
                excess += shared ? Math.max(0, chances[at] - other.chances[there]) : chances[at];
                if (excess > allowed) {
                    return false;
                }
            }
            return true;
        }
    }

    Exposure(CrewGame game, List<InspectionSet> sets) {
        detection = game.detection();
        probabilities = sets.stream().mapToDouble(InspectionSet::probability).toArray();
        Map<Integer, List<Integer>> inspecting = new HashMap<>();
        for (int set = 0; set < sets.size(); set++) {
            for (int place : sets.get(set).elements()) {
                inspecting.computeIfAbsent(place, first -> new ArrayList<>()).add(set);
            }
        }
        setsAt = new int[detection.length][];
        Arrays.fill(setsAt, new int[0]);
        inspecting.forEach((place, list) ->
                setsAt[place] = list.stream().mapToInt(Integer::intValue).toArray());
    }

    /** The risk after one more element; the same object if that is never inspected. */
    Risk after(Risk risk, int element) {
        int[] met = setsAt[element];
        if (met.length == 0) {
            return risk;
        }
        int[] sets = new int[risk.sets().length + met.length];
        double[] chances = new double[sets.length];
        int count = 0;
        double caught = 0;
        for (int old = 0, fresh = 0; old < risk.sets().length || fresh < met.length; count++) {
            int oldSet = old < risk.sets().length ? risk.sets()[old] : Integer.MAX_VALUE;
            int set = Math.min(oldSet, fresh < met.length ? met[fresh] : Integer.MAX_VALUE);
            double chance = oldSet == set ? risk.chances()[old++] : 0;
            if (fresh < met.length && met[fresh] == set) {
                chance += detection[element] * Math.max(0, probabilities[set] - chance);
                fresh++;
            }
            sets[count] = set;
            chances[count] = chance;
            caught += chance;
        }
        return new Risk(Arrays.copyOf(sets, count), Arrays.copyOf(chances, count), caught);
    }

    double caught(int[] member) {
        Risk risk = Risk.NONE;
        for (int element : member) {
            risk = after(risk, element);
        }
        return risk.caught();
    }
}
