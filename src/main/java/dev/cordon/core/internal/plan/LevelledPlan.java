package dev.cordon.core.internal.plan;

import dev.cordon.core.Columns;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.Plan;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan that never needs more than a number of crews, made from a <em>base</em> plan that may.
 *
 * <p>A set of the base with n places and probability p, too large for k crews, becomes the turns of a {@link Rotation},
 * which together have the probability p·n/k. Each place keeps its rate, and a member that met the set is still met with
 * at least p, so what is proved of the base holds for this plan. The time comes out of the base's empty set.
 *
 * <p>Its stored columns are those of the base and of the {@link Staffing}.
 */
public final class LevelledPlan implements Plan {
    /** The {@link #kind()} of these plans is this, followed by the base's. */
    public static final String KIND_PREFIX = "levelled-";

    /** How far rounding may push the {@link #busyShare} past 1. */
    private static final double ROUNDING = 1e-10;

    private final Plan base;
    private final Staffing staffing;
    private @Nullable LevelledListing listing;
    private @Nullable Totals totals;

    private record Totals(double[] baseMarginals, double[] marginals, double[] sizes) {}

    /** The result is a distribution only if its {@link #busyShare} is at most 1. */
    public LevelledPlan(Plan base, Staffing staffing) {
        if (!base.listable() || base instanceof LevelledPlan) {
            throw new IllegalArgumentException("Only a plan that lists its sets can be levelled, and only once.");
        }
        this.base = base;
        this.staffing = staffing;
    }

    /** The plan with the same rates for the {@linkplain #fewestCrews fewest crews}; itself if that saves none. */
    public static Plan of(Plan plan) {
        int crews = fewestCrews(plan);
        return crews < plan.crewsNeeded() ? new LevelledPlan(plan, Staffing.keepingRates(crews)) : plan;
    }

    /** The fewest crews for which the rotations of a listable plan's sets fit into the time that there is. */
    public static int fewestCrews(Plan plan) {
        double[] sizes = baseOf(plan).sizeDistribution();
        int enough = sizes.length - 1;
        for (int tooFew = 0; enough - tooFew > 1; ) {
            int crews = (tooFew + enough) >>> 1;
            double busy = IntStream.range(0, sizes.length)
                    .mapToDouble(size -> sizes[size] * Rotation.length(size, crews))
                    .sum();
            if (busy <= 1 + ROUNDING) {
                enough = crews;
            } else {
                tooFew = crews;
            }
        }
        return enough;
    }

    /** The plan before levelling; the plan itself if it is not levelled. */
    public static Plan baseOf(Plan plan) {
        return plan instanceof LevelledPlan levelled ? levelled.base : plan;
    }

    /** Makes a stored plan again, and its base by a function of the base's kind. */
    public static LevelledPlan restore(String kind, int size, Columns columns, Function<String, Plan> base) {
        Staffing staffing = Staffing.restore(columns);
        if (IntStream.of(staffing.reserve()).anyMatch(place -> place < 0 || place >= size)) {
            throw new IllegalArgumentException("The plan's reserve must lie from 0 to below " + size + ".");
        }
        String baseKind = kind.substring(KIND_PREFIX.length());
        if (baseKind.startsWith(KIND_PREFIX)) {
            throw new IllegalArgumentException("A plan can be levelled only once.");
        }
        return new LevelledPlan(base.apply(baseKind), staffing);
    }

    public Plan base() {
        return base;
    }

    public Staffing staffing() {
        return staffing;
    }

    /** The probabilities of all levelled sets that inspect something, added up. */
    public double busyShare() {
        return listing().busyShare();
    }

    @Override
    public double[] marginals() {
        return totals().marginals().clone();
    }

    @Override
    public int[] draw(RandomGenerator random) {
        return listing().setAt(random.nextDouble()).clone();
    }

    @Override
    public double hitProbability(int[] elements) {
        return caught(elements, element -> 1);
    }

    @Override
    public double caughtProbability(int[] elements, double[] detection) {
        return caught(elements, element -> detection[element]);
    }

    private double caught(int[] elements, IntToDoubleFunction detection) {
        Totals known = totals();
        int[] member = IntStream.of(elements)
                .filter(element -> known.marginals()[element] > 0)
                .sorted()
                .distinct()
                .toArray();
        if (neverTogether(member)) {
            return Math.min(
                    1,
                    IntStream.of(member)
                            .mapToDouble(place -> known.marginals()[place] * detection.applyAsDouble(place))
                            .sum());
        }
        double caught = 0;
        for (Iterator<InspectionSet> sets = base.sets(0); sets.hasNext(); ) {
            InspectionSet set = sets.next();
            Rotation rotation = staffing.rotation(set.elements());
            int[] met = IntStream.of(member)
                    .filter(place -> Arrays.binarySearch(set.elements(), place) >= 0)
                    .toArray();
            if (rotation.busy() && met.length <= 1) {
                for (int place : met) {
                    caught += set.probability() * staffing.time(place) * detection.applyAsDouble(place);
                }
                continue;
            }
            for (int turn = 0; turn < rotation.turns(); turn++) {
                int[] turnSet = staffing.filled(rotation.placesIn(turn));
                caught += set.probability() * rotation.lengthOf(turn) * detected(turnSet, member, detection);
            }
        }
        return Math.min(1, staffing.stretch() * caught);
    }

    /** Whether no levelled set can hold two of these places, as on the routes that an adversary prefers. */
    private boolean neverTogether(int[] places) {
        double[] baseMarginals = totals().baseMarginals();
        double apart = IntStream.of(places).mapToDouble(e -> baseMarginals[e]).sum();
        return IntStream.of(staffing.reserve()).allMatch(place -> Arrays.binarySearch(places, place) < 0)
                && base.hitProbability(places) >= apart * (1 - ROUNDING);
    }

    private static double detected(int[] turnSet, int[] member, IntToDoubleFunction detection) {
        double missed = 1;
        for (int place : turnSet) {
            if (Arrays.binarySearch(member, place) >= 0) {
                missed *= 1 - detection.applyAsDouble(place);
            }
        }
        return 1 - missed;
    }

    @Override
    public double emptyProbability() {
        return listing().idleShare();
    }

    @Override
    public double[] sizeDistribution() {
        return totals().sizes().clone();
    }

    @Override
    public boolean listable() {
        return true;
    }

    @Override
    public long setCount() {
        return listing().count();
    }

    @Override
    public Iterator<InspectionSet> sets(long offset) {
        return listing().from(offset);
    }

    @Override
    public String kind() {
        return KIND_PREFIX + base.kind();
    }

    @Override
    public Columns columns() {
        return staffing.addTo(base.columns());
    }

    private synchronized LevelledListing listing() {
        if (listing == null) {
            listing = new LevelledListing(base, staffing);
        }
        return listing;
    }

    private synchronized Totals totals() {
        if (totals == null) {
            double[] baseMarginals = base.marginals();
            double[] baseSizes = base.sizeDistribution();
            double[] marginals = new double[baseMarginals.length];
            double[] sizes = new double[Math.min(staffing.crews(), baseSizes.length + staffing.reserve().length) + 1];
            if (staffing.plain()) {
                Arrays.setAll(marginals, element -> staffing.stretch() * baseMarginals[element]);
                for (int size = 1; size < baseSizes.length; size++) {
                    sizes[Math.min(size, staffing.crews())] +=
                            staffing.stretch() * baseSizes[size] * Rotation.length(size, staffing.crews());
                }
            } else {
                base.sets(0).forEachRemaining(set -> tally(set, marginals, sizes));
            }
            Arrays.setAll(marginals, element -> Math.min(1, marginals[element]));
            sizes[0] = emptyProbability();
            int largest = sizes.length - 1;
            while (largest > 0 && sizes[largest] == 0) {
                largest--;
            }
            totals = new Totals(baseMarginals, marginals, Arrays.copyOf(sizes, largest + 1));
        }
        return totals;
    }

    private void tally(InspectionSet set, double[] marginals, double[] sizes) {
        double scale = staffing.stretch() * set.probability();
        Rotation rotation = staffing.rotation(set.elements());
        if (rotation.busy()) {
            sizes[staffing.crews()] += scale * rotation.length();
            IntStream.of(set.elements()).forEach(place -> marginals[place] += scale * staffing.time(place));
            return;
        }
        for (int turn = 0; turn < rotation.turns(); turn++) {
            double probability = scale * rotation.lengthOf(turn);
            int[] turnSet = staffing.filled(rotation.placesIn(turn));
            sizes[turnSet.length] += probability;
            IntStream.of(turnSet).forEach(place -> marginals[place] += probability);
        }
    }
}
