package dev.cordon.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.question.SmallGame;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds Algorithm 2, the oracles and the crossing axiom against listed members. */
class AbstractNetworkTest {

    /** Theorem 8 allows O(|E|²) calls, and O(|E|) are made. */
    @ParameterizedTest
    @EnumSource
    void findsAShortestPathWithinTheBoundOfTheorem8(UnhelpfulOracle.Choice choice) {
        Random random = new Random(choice.name().hashCode());
        for (int round = 0; round < 400; round++) {
            SmallGame game = SmallGame.random(random);
            int size = round % 2 == 0 ? game.family().size() : 5 + random.nextInt(6);
            List<int[]> paths = round % 2 == 0 ? game.members() : UnhelpfulOracle.randomNetwork(size, random);
            double[] weights = random.ints(size, -2, 9)
                    .mapToDouble(w -> Math.max(0, w) / 10.0)
                    .toArray();
            UnhelpfulOracle oracle = new UnhelpfulOracle(paths, choice, weights, random);
            AbstractNetwork network = AbstractNetwork.of(size, oracle);
            oracle.takeCalls();

            int[] found = network.cheapest(weights);

            double least = paths.stream()
                    .mapToDouble(path -> Members.weight(path, weights))
                    .min()
                    .orElseThrow();
            assertThat(paths).contains(found);
            assertThat(Members.weight(found, weights)).isCloseTo(least, within(1e-12));
            assertThat(oracle.takeCalls()).isLessThanOrEqualTo(2 * size + 2);
        }
    }

    @Test
    void graphsAndPosetsGiveAMemberExactlyIfOneIsAllowed() {
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            SmallGame game = SmallGame.random(random);
            BitSet allowed = new BitSet();
            IntStream.range(0, game.family().size()).forEach(element -> allowed.set(element, random.nextInt(5) > 0));
            List<int[]> fitting = game.members().stream()
                    .filter(member -> IntStream.of(member).allMatch(allowed::get))
                    .toList();

            Optional<int[]> found =
                    AbstractNetwork.viewOf(game.family()).orElseThrow().pathWithin(allowed);

            assertThat(found.isEmpty()).isEqualTo(fitting.isEmpty());
            found.ifPresent(path -> assertThat(fitting).contains(path));
        }
    }

    @Test
    void refusesJustTheOrderedSetsThatBreakTheCrossingAxiomAndNamesWhere() {
        Random random = new Random(2);
        Pattern place = Pattern.compile("set (\\d+) and set (\\d+) cross at element (\\d+)");
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            List<int[]> paths =
                    round % 2 == 0 ? UnhelpfulOracle.randomPaths(7, random) : UnhelpfulOracle.randomNetwork(7, random);
            Throwable refusal =
                    catchThrowable(() -> ListedSets.of(7, paths.toArray(int[][]::new), true, Names.NUMBERS));
            assertThat(refusal != null)
                    .isEqualTo(UnhelpfulOracle.openCrossing(paths).isPresent());
            if (refusal != null) {
                refused++;
                Matcher named = place.matcher(refusal.getMessage());
                assertThat(named.find()).isTrue();
                List<Integer> crossing = UnhelpfulOracle.crossing(
                        paths.get(Integer.parseInt(named.group(1))),
                        paths.get(Integer.parseInt(named.group(2))),
                        Integer.parseInt(named.group(3)));
                assertThat(crossing).isNotEmpty();
                assertThat(UnhelpfulOracle.holdsPath(crossing, paths)).isFalse();
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void unorderedSetsAreNoAbstractNetwork() {
        int[][] triangle = {{0, 1}, {1, 2}, {2, 0}};
        assertThat(AbstractNetwork.viewOf(ListedSets.of(3, triangle, false, Names.NUMBERS)))
                .isEmpty();
    }

    @Test
    void saysWhatIsWrongWithAnOraclesAnswer() {
        assertRefused(Optional.empty(), "finds no path");
        assertRefused(Optional.of(new int[0]), "an empty path");
        assertRefused(Optional.of(new int[] {0, 3}), "element 3, which was not allowed");
        assertRefused(Optional.of(new int[] {-1}), "element -1, which was not allowed");
        assertRefused(Optional.of(new int[] {1, 2, 1}), "element 1 twice");
    }

    private static void assertRefused(Optional<int[]> answer, String cause) {
        assertThatThrownBy(() -> AbstractNetwork.of(3, allowed -> answer))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void stopsAskingOnceCancelled() {
        UnhelpfulOracle oracle = new UnhelpfulOracle(
                List.of(new int[] {0, 1}), UnhelpfulOracle.Choice.RANDOM, new double[2], new Random(3));
        AbstractNetwork network = AbstractNetwork.of(2, oracle).watchedBy(() -> true);
        oracle.takeCalls();
        assertThatThrownBy(() -> network.cheapest(new double[] {1, 1})).isInstanceOf(CancellationException.class);
        assertThat(oracle.takeCalls()).isZero();
    }
}
