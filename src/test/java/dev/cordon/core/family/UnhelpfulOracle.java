package dev.cordon.core.family;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** A membership oracle over listed paths that counts its calls and answers as unhelpfully as it can. */
public final class UnhelpfulOracle implements MembershipOracle {

    /** Which of the paths that fit is returned. */
    public enum Choice {
        HEAVIEST,
        LONGEST,
        LEAST_OFTEN_GIVEN,
        RANDOM
    }

    private final List<int[]> paths;
    private final Comparator<int[]> preference;
    private final List<int[]> given = new ArrayList<>();
    private final Random random;
    private int calls;

    public UnhelpfulOracle(List<int[]> paths, Choice choice, double[] weights, Random random) {
        this.paths = new ArrayList<>(paths);
        this.random = random;
        preference = Comparator.comparingDouble(path -> switch (choice) {
            case HEAVIEST -> Members.weight(path, weights);
            case LONGEST -> path.length;
            case LEAST_OFTEN_GIVEN -> -Collections.frequency(given, path);
            case RANDOM -> 0;
        });
    }

    @Override
    public Optional<int[]> pathWithin(BitSet allowed) {
        calls++;
        Collections.shuffle(paths, random);
        Optional<int[]> found = paths.stream()
                .filter(path -> IntStream.of(path).allMatch(allowed::get))
                .max(preference);
        found.ifPresent(given::add);
        allowed.clear();
        return found;
    }

    /** The calls since this was last asked. */
    public int takeCalls() {
        int taken = calls;
        calls = 0;
        given.clear();
        return taken;
    }

    /** A few paths over {@code size} elements, in any orders. */
    public static List<int[]> randomPaths(int size, Random random) {
        List<int[]> paths = new ArrayList<>();
        for (int count = 2 + random.nextInt(4); count > 0; count--) {
            paths.add(random.ints(0, size)
                    .distinct()
                    .limit(2 + random.nextInt(size - 2))
                    .toArray());
        }
        return paths;
    }

    /**
     * An abstract network that is no graph: random paths, and for each crossing that lacks one, its elements as a path in
     * an order of their own.
     */
    public static List<int[]> randomNetwork(int size, Random random) {
        List<int[]> paths = randomPaths(size, random);
        for (Optional<List<Integer>> open = openCrossing(paths); open.isPresent(); open = openCrossing(paths)) {
            if (random.nextInt(3) == 0) {
                Collections.shuffle(open.get(), random);
            }
            paths.add(open.get().stream().mapToInt(Integer::intValue).toArray());
        }
        return paths;
    }

    /** Straight from the axiom: the elements of some crossing within which no path lies. */
    public static Optional<List<Integer>> openCrossing(List<int[]> paths) {
        for (int[] first : paths) {
            for (int[] second : paths) {
                for (int element : first) {
                    List<Integer> joined = crossing(first, second, element);
                    if (!joined.isEmpty() && !holdsPath(joined, paths)) {
                        return Optional.of(joined);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The first path up to an element and the second from there on; empty if they do not share it. */
    public static List<Integer> crossing(int[] first, int[] second, int element) {
        int[] ending = IntStream.of(second).dropWhile(other -> other != element).toArray();
        IntStream beginning = IntStream.of(first).takeWhile(other -> other != element);
        boolean shared = ending.length > 0 && IntStream.of(first).anyMatch(other -> other == element);
        return new ArrayList<>(IntStream.concat(beginning, IntStream.of(ending))
                .filter(other -> shared)
                .distinct()
                .boxed()
                .toList());
    }

    public static boolean holdsPath(List<Integer> elements, List<int[]> paths) {
        return paths.stream().anyMatch(path -> IntStream.of(path).allMatch(elements::contains));
    }
}
