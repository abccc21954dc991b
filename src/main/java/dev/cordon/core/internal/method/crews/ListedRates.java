package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.Replies;
import dev.cordon.core.lp.Optimum;
import dev.cordon.core.lp.Program;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rates on listed sets, from a linear program with a row for each set that needs one. Such a family may lack the
 * max-flow/min-cut property, so the plan only keeps the rates, and its value comes from trying every set.
 */
final class ListedRates implements Rates {
    private static final int ROWS_A_ROUND = 200;
    private static final double ROUNDING = 1e-11;

    private final CrewGame game;
    private final List<int[]> open;

    ListedRates(CrewGame game) {
        this.game = game;
        open = ((ListedSets) game.family())
                .members().stream()
                        .filter(member -> Double.isFinite(Members.weight(member, game.cost())))
                        .toList();
    }

    /** The program counts in penalties, and from the unguarded value. */
    @Override
    public Draft within(double crews, Monitor monitor) {
        double unguarded = game.unguarded();
        double[] rates = new double[game.family().size()];
        List<int[]> rows = new ArrayList<>();
        List<int[]> waiting = new ArrayList<>(open);
        Map<Integer, Integer> variables = new HashMap<>();
        try (Program program = Program.linear(monitor)) {
            int value = program.variable((game.floor() - unguarded) / game.penalty(), Double.POSITIVE_INFINITY, 1);
            int total = program.constraint(Double.NEGATIVE_INFINITY, crews);
            while (true) {
                Optimum optimum = program.minimise();
                variables.forEach((place, variable) ->
                        rates[place] = optimum.values()[variable] > ROUNDING ? optimum.values()[variable] : 0);
                List<int[]> paying = takePaying(waiting, rates, unguarded + optimum.values()[value] * game.penalty());
                if (paying.isEmpty()) {
                    return new Listed(rates, flow(rows, optimum.duals()));
                }
                for (int[] member : paying) {
                    int row = program.constraint(
                            (game.payoff(member, 0) - unguarded) / game.penalty(), Double.POSITIVE_INFINITY);
                    rows.add(member);
                    program.setTerm(row, value, 1);
                    for (int place : member) {
                        if (game.detection()[place] > 0) {
                            int variable = variables.computeIfAbsent(place, first -> program.variable(0, 1, 0));
                            program.setTerm(total, variable, 1);
                            program.setTerm(row, variable, game.detection()[place]);
                        }
                    }
                }
            }
        }
    }

    /** Takes out the members that most exceed a value, if each is caught with the sum of its rates. */
    private List<int[]> takePaying(List<int[]> waiting, double[] rates, double value) {
        record Paying(int[] member, double payoff) {}
        double[] catches = new double[rates.length];
        Arrays.setAll(catches, place -> rates[place] * game.detection()[place]);
        List<Paying> sorted = waiting.stream()
                .map(member -> new Paying(member, game.payoff(member, Members.weight(member, catches))))
                .sorted(Comparator.comparingDouble(Paying::payoff).reversed())
                .toList();
        List<int[]> taken = new ArrayList<>();
        waiting.clear();
        for (Paying next : sorted) {
            boolean wanted = taken.size() < ROWS_A_ROUND && next.payoff() > value + ROUNDING * game.penalty();
            (wanted ? taken : waiting).add(next.member());
        }
        return taken;
    }

    /** The duals, scaled so that the place which limits them is full. */
    private static Routes flow(List<int[]> rows, double[] duals) {
        int[] used = IntStream.range(0, rows.size())
                .filter(row -> duals[row + 1] > ROUNDING)
                .toArray();
        double unit = Math.max(ROUNDING, Math.abs(duals[0]));
        return Routes.of(
                IntStream.of(used).mapToObj(rows::get).toList(),
                IntStream.of(used).mapToDouble(row -> duals[row + 1] / unit).toArray());
    }

    private record Listed(double[] rates, Routes flow) implements Draft {
        @Override
        public double spent() {
            return Arrays.stream(rates).sum();
        }

        @Override
        public Fitted fit(CrewGame game, int effort, Monitor monitor) {
            int[] places = CrewPlans.places(rates).toArray();
            if (places.length == 0) {
                return new Fitted(CrewPlans.none(game), 0);
            }
            Plan all = MixturePlan.of(rates.length, List.of(new InspectionSet(1, places)));
            Plan plan = CrewPlans.levelled(game, all, place -> rates[place], flow, monitor);
            return new Fitted(
                    plan.setCount() > Replies.MOST_SHIFTS
                            ? CrewPlans.none(game)
                            : CrewPlans.searched(game, plan, Replies.MOST_WORK, monitor),
                    1);
        }
    }
}
