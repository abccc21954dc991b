package dev.cordon.core.plan;

import dev.cordon.core.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws one of a few <em>base sets</em>, then thins it and tops it up to given marginals (Matuschke, Theorem 2 and
 * Lemma 3).
 *
 * <p>With τ uniform in [0, 1), an element of the base set stays if τ is below its {@code keep} threshold (T₁ ∩ T₂), and
 * any other element joins if τ is below its {@code add} threshold (T″). No element is both thinned and topped up, so one
 * τ serves both steps, and there are at most |E| + 1 sets for each base set rather than (|E| + 1)².
 *
 * <p>Stored columns: {@code probability} of each base set, summing to 1; {@code elements}, the base sets one after
 * another, each ascending; {@code start}, where each begins and last where the last ends; and {@code keep} and
 * {@code add} for each element.
 */
public final class MixturePlan implements Plan {
    static final String KIND = "mixture";

    /** Probabilities closer than this differ by rounding alone, and must not give rise to a set. */
    private static final double ROUNDING = 1e-12;

    private final List<InspectionSet> bases;
    private final double[] keep;
    private final double[] add;
    private final int[] added;
    private @Nullable MixtureListing listing;

    private MixturePlan(List<InspectionSet> bases, double[] keep, double[] add) {
        this.bases = List.copyOf(bases);
        this.keep = keep;
        this.add = add;
        this.added = IntStream.range(0, add.length).filter(e -> add[e] > 0).toArray();
    }

    /** The plan that draws just these sets, and the empty set with the probability that they leave. */
    public static MixturePlan of(int size, List<InspectionSet> sets) {
        return of(sets, shares(completed(sets), size));
    }

    /** The plan that starts from these sets, or the empty set with the probability left, and has these marginals. */
    public static MixturePlan of(List<InspectionSet> sets, double[] marginals) {
        List<InspectionSet> bases = completed(sets);
        double[] share = shares(bases, marginals.length);
        double[] keep = new double[share.length];
        double[] add = new double[share.length];
        for (int element = 0; element < share.length; element++) {
            double missing = marginals[element] - share[element];
            keep[element] = missing < 0 ? marginals[element] / share[element] : 1;
            add[element] = missing > ROUNDING * share[element] ? Math.min(1, missing / (1 - share[element])) : 0;
        }
        mergeNearTies(keep, add);
        return new MixturePlan(bases, keep, add);
    }

    private static List<InspectionSet> completed(List<InspectionSet> sets) {
        double total = sets.stream().mapToDouble(InspectionSet::probability).sum();
        List<InspectionSet> bases = new ArrayList<>(sets);
        if (total < 1 - 10 * ROUNDING) {
            bases.add(new InspectionSet(1 - total, new int[0]));
        } else {
            bases.replaceAll(set -> new InspectionSet(set.probability() / total, set.elements()));
        }
        return bases;
    }

    private static double[] shares(List<InspectionSet> bases, int size) {
        double[] share = new double[size];
        for (InspectionSet base : bases) {
            for (int element : base.elements()) {
                share[element] = Math.min(1, share[element] + base.probability());
            }
        }
        return share;
    }

    private static void mergeNearTies(double[] keep, double[] add) {
        double[] sorted = Arrays.copyOf(keep, keep.length + add.length);
        System.arraycopy(add, 0, sorted, keep.length, add.length);
        Arrays.sort(sorted);
        double[] merged = new double[sorted.length];
        double leader = 1;
        for (int at = sorted.length - 1; at >= 0; at--) {
            leader = sorted[at] < leader * (1 - ROUNDING) ? sorted[at] : leader;
            merged[at] = leader;
        }
        Arrays.setAll(keep, element -> merged[Arrays.binarySearch(sorted, keep[element])]);
        Arrays.setAll(add, element -> merged[Arrays.binarySearch(sorted, add[element])]);
    }

    static MixturePlan restore(int size, Columns columns) {
        double[] probability = StoredProbabilities.read(columns, "probability", columns.ints("start").length - 1);
        int[] start = columns.ints("start");
        int[] elements = columns.ints("elements");
        if (Math.abs(Arrays.stream(probability).sum() - 1) > 1e-9) {
            throw new IllegalArgumentException("The probabilities of the plan's sets do not add up to 1.");
        }
        List<InspectionSet> bases = new ArrayList<>();
        for (int base = 0; base < probability.length; base++) {
            if (start[base] < 0 || start[base] > start[base + 1] || start[base + 1] > elements.length) {
                throw new IllegalArgumentException("Set %d of the plan lies outside its elements.".formatted(base));
            }
            int[] set = Arrays.copyOfRange(elements, start[base], start[base + 1]);
            if (IntStream.range(0, set.length)
                    .anyMatch(at -> set[at] >= size || set[at] <= (at == 0 ? -1 : set[at - 1]))) {
                throw new IllegalArgumentException(
                        "Set %d of the plan does not list elements in order.".formatted(base));
            }
            bases.add(new InspectionSet(probability[base], set));
        }
        return new MixturePlan(
                bases, StoredProbabilities.read(columns, "keep", size), StoredProbabilities.read(columns, "add", size));
    }

    /** The base sets with their probabilities. */
    public List<InspectionSet> bases() {
        return bases;
    }

    /** The probability with which an element of the drawn base set stays. */
    public double keep(int element) {
        return keep[element];
    }

    double threshold(int[] base, int element) {
        return Arrays.binarySearch(base, element) >= 0 ? keep[element] : add[element];
    }

    /** The ascending elements that are inspected from a base set at τ. */
    int[] setAt(int[] base, double tau) {
        return IntStream.concat(IntStream.of(base), IntStream.of(added))
                .filter(element -> tau < threshold(base, element))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The elements that can be inspected from a base set, in the order in which they join as τ falls. */
    int[] joiningOrder(int[] base) {
        return IntStream.of(setAt(base, 0))
                .boxed()
                .sorted(Comparator.comparingDouble(element -> -threshold(base, element)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public double[] marginals() {
        double[] share = shares(bases, keep.length);
        Arrays.setAll(share, e -> Math.min(1, share[e] * keep[e] + (1 - share[e]) * add[e]));
        return share;
    }

    @Override
    public int[] draw(RandomGenerator random) {
        double left = random.nextDouble();
        int base = 0;
        while (base < bases.size() - 1 && left >= bases.get(base).probability()) {
            left -= bases.get(base++).probability();
        }
        return setAt(bases.get(base).elements(), random.nextDouble());
    }

    @Override
    public double hitProbability(int[] elements) {
        double hit = 0;
        for (InspectionSet base : bases) {
            double latest = 0;
            for (int element : elements) {
                latest = Math.max(latest, threshold(base.elements(), element));
            }
            hit += base.probability() * latest;
        }
        return Math.min(1, hit);
    }

    @Override
    public double emptyProbability() {
        return bases.stream()
                .mapToDouble(base -> base.probability()
                        * IntStream.concat(IntStream.of(base.elements()), IntStream.of(added))
                                .mapToDouble(element -> 1 - threshold(base.elements(), element))
                                .min()
                                .orElse(1))
                .sum();
    }

    @Override
    public double[] sizeDistribution() {
        return listing().sizeDistribution();
    }

    @Override
    public boolean listable() {
        return true;
    }

    @Override
    public long setCount() {
        return listing().count();
    }

    /** Each distinct set once, the likeliest first. */
    @Override
    public Iterator<InspectionSet> sets(long offset) {
        return listing().from(offset);
    }

    private synchronized MixtureListing listing() {
        if (listing == null) {
            listing = new MixtureListing(this);
        }
        return listing;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Columns columns() {
        int[] start = new int[bases.size() + 1];
        for (int base = 0; base < bases.size(); base++) {
            start[base + 1] = start[base] + bases.get(base).elements().length;
        }
        return Columns.EMPTY
                .with(
                        "probability",
                        bases.stream().mapToDouble(InspectionSet::probability).toArray())
                .with("start", start)
                .with(
                        "elements",
                        bases.stream()
                                .flatMapToInt(base -> IntStream.of(base.elements()))
                                .toArray())
                .with("keep", keep)
                .with("add", add);
    }
}
