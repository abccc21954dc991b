package dev.cordon.benchmark;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.proof.crews.Coverage;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.Replies;
import dev.cordon.core.internal.proof.crews.SetSearch;
import dev.cordon.core.lp.Optimum;
import dev.cordon.core.lp.Program;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The baseline for {@link CrewsBenchmark}: start from no inspection and the best route, solve the game between what is
 * known, and add each side's one best reply. It uses Cordon's own exhaustive searches for those.
 */
final class PlainDoubleOracle {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final CrewGame game;
    private final List<int[]> sets = new ArrayList<>();
    private final List<int[]> routes = new ArrayList<>();
    private double value;
    private double bound;

    private PlainDoubleOracle(CrewGame game) {
        this.game = game;
        value = game.unguarded();
        bound = game.floor();
    }

    /** The best value and bound that it proved. */
    record Result(double value, double bound, double gap) {}

    static Result run(Problem problem, double seconds) {
        long end = System.nanoTime() + (long) (seconds * 1e9);
        Monitor monitor = () -> System.nanoTime() > end;
        PlainDoubleOracle oracle =
                new PlainDoubleOracle(CrewGame.of(problem, (Question.Crews) problem.question(), Monitor.NONE));
        try (Program program = Program.linear(monitor)) {
            oracle.search(program, problem.search().gap(), monitor);
        } catch (CancellationException timeIsUp) {
            // What it has proved so far stands.
        }
        return new Result(oracle.value, oracle.bound, oracle.game.gap(oracle.value, oracle.bound));
    }

    private void search(Program program, double gap, Monitor monitor) {
        program.variable(-INFINITE, INFINITE, 1);
        program.constraint(1, 1);
        addSet(program, new int[0]);
        addRoute(program, game.bestMember(0, monitor));
        while (game.gap(value, bound) > gap) {
            Optimum optimum = program.minimise();
            List<InspectionSet> plan = IntStream.range(0, sets.size())
                    .filter(at -> optimum.values()[at + 1] > 0)
                    .mapToObj(at -> new InspectionSet(optimum.values()[at + 1], sets.get(at)))
                    .toList();
            int[] taken = IntStream.range(0, routes.size())
                    .filter(at -> optimum.duals()[at + 1] > 0)
                    .toArray();
            Routes mix = Routes.of(
                    IntStream.of(taken).mapToObj(routes::get).toList(),
                    IntStream.of(taken)
                            .mapToDouble(at -> optimum.duals()[at + 1])
                            .toArray());
            Replies.Found route =
                    new Replies(game, plan).above(optimum.values()[0] * game.scale(), 1, Replies.MOST_WORK, monitor);
            value = Math.min(value, route.most());
            route.members().forEach(member -> addRoute(program, member));
            SetSearch.Result set = SetSearch.run(
                    Coverage.of(game, mix, place -> true), game.crews(), INFINITE, 0, SetSearch.MOST_WORK, monitor);
            bound = Math.max(bound, set.bound());
            addSet(program, set.set());
        }
    }

    private void addSet(Program program, int[] set) {
        sets.add(set);
        program.setTerm(0, program.variable(0, INFINITE, 0), 1);
        IntStream.range(0, routes.size()).forEach(route -> setTerm(program, route, sets.size() - 1));
    }

    private void addRoute(Program program, int[] route) {
        routes.add(route);
        program.setTerm(program.constraint(game.payoff(route, 0) / game.scale(), INFINITE), 0, 1);
        IntStream.range(0, sets.size()).forEach(set -> setTerm(program, routes.size() - 1, set));
    }

    private void setTerm(Program program, int route, int set) {
        double missed = 1;
        for (int element : routes.get(route)) {
            missed *= Arrays.binarySearch(sets.get(set), element) < 0 ? 1 : 1 - game.detection()[element];
        }
        if (missed < 1) {
            double stake = game.endOf(routes.get(route)).worth() * game.penalty() / game.scale();
            program.setTerm(route + 1, set + 1, stake * (1 - missed));
        }
    }
}
