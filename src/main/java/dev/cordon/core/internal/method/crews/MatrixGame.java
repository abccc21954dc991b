package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Routes;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The game between some sets and some members. It forgets those that have long gone unused, ever more rarely, so that
 * the matrix stays small and a search still ends.
 */
final class MatrixGame {
    /** A smaller weight is rounding. */
    private static final double ROUNDING = 1e-12;

    private final CrewGame game;
    private final Monitor monitor;
    private final double unguarded;
    private final double unit;
    private final Side sets = new Side();
    private final Side members = new Side();
    private int solves;

    /** The best mixes of both sides, and what the attacker gains by them. */
    record Equilibrium(List<InspectionSet> sets, Routes mix, double value) {}

    /** A set or a member, and the last solve whose basis held it. */
    private static final class Choice {
        private final int[] elements;
        private int lastUsed;
        private boolean basic;

        Choice(int[] elements, int lastUsed) {
            this.elements = elements;
            this.lastUsed = lastUsed;
        }
    }

    private final class Side {
        private final List<Choice> choices = new ArrayList<>();
        private final Set<IntBuffer> known = new HashSet<>();

        boolean add(int[] elements) {
            return known.add(IntBuffer.wrap(elements)) && choices.add(new Choice(elements, solves));
        }

        int[] elements(int position) {
            return choices.get(position).elements;
        }

        boolean[] basic() {
            boolean[] basic = new boolean[choices.size()];
            IntStream.range(0, basic.length).forEach(at -> basic[at] = choices.get(at).basic);
            return basic;
        }

        void keepBasis(boolean[] basic) {
            for (int at = 0; at < basic.length; at++) {
                choices.get(at).basic = basic[at];
                choices.get(at).lastUsed = basic[at] ? solves : choices.get(at).lastUsed;
            }
        }

        void forgetUnused() {
            int oldest = solves - 20 - solves / 25;
            choices.removeIf(choice -> choice.lastUsed < oldest && known.remove(IntBuffer.wrap(choice.elements)));
        }
    }

    /** Takes a game in which some inspection helps. */
    MatrixGame(CrewGame game, Monitor monitor) {
        this.game = game;
        this.monitor = monitor;
        unguarded = game.unguarded();
        unit = unguarded - game.floor();
    }

    /** Adds a set of ascending places, and says whether it is new. */
    boolean addSet(int[] places) {
        return sets.add(places);
    }

    /** Adds an open member, and says whether it is new. */
    boolean addMember(int[] elements) {
        return members.add(elements);
    }

    /** Solves a game that has at least one set and one member. */
    Equilibrium solve() {
        sets.forgetUnused();
        members.forgetUnused();
        Tableau.Solution solution = Tableau.solve(entries(), sets.basic(), members.basic(), monitor);
        solves++;
        sets.keepBasis(solution.basicRows());
        members.keepBasis(solution.basicColumns());
        double[] drawn = solution.rowWeights();
        double[] taken = solution.columnWeights();
        double total = used(drawn).mapToDouble(at -> drawn[at]).sum();
        return new Equilibrium(
                used(drawn)
                        .mapToObj(at -> new InspectionSet(drawn[at] / total, sets.elements(at)))
                        .toList(),
                Bounds.mix(
                        used(taken).mapToObj(members::elements).toList(),
                        used(taken).mapToDouble(at -> taken[at]).toArray()),
                unguarded - unit * (1 / total - 1));
    }

    private static IntStream used(double[] weights) {
        return IntStream.range(0, weights.length).filter(at -> weights[at] > ROUNDING);
    }

    /** For each set and member, 1 plus what the attacker falls short of the unguarded value. */
    private double[][] entries() {
        int count = members.choices.size();
        double[] uncaught = new double[count];
        double[] stakes = new double[count];
        Map<Integer, List<Integer>> passing = new HashMap<>();
        sets.choices.forEach(set ->
                IntStream.of(set.elements).forEach(place -> passing.computeIfAbsent(place, e -> new ArrayList<>())));
        for (int at = 0; at < count; at++) {
            monitor.checkpoint();
            int[] member = members.elements(at);
            uncaught[at] = 1 + (unguarded - game.payoff(member, 0)) / unit;
            stakes[at] = game.endOf(member).worth() * game.penalty() / unit;
            for (int element : member) {
                List<Integer> through = game.detection()[element] > 0 ? passing.get(element) : null;
                if (through != null) {
                    through.add(at);
                }
            }
        }
        double[][] entries = new double[sets.choices.size()][count];
        for (int row = 0; row < entries.length; row++) {
            double[] caught = entries[row];
            for (int place : sets.elements(row)) {
                for (int at : passing.getOrDefault(place, List.of())) {
                    caught[at] += game.detection()[place] * (1 - caught[at]);
                }
            }
            Arrays.setAll(caught, at -> uncaught[at] + stakes[at] * caught[at]);
        }
        return entries;
    }
}
