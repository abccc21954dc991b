package dev.cordon.core.internal.plan;

import dev.cordon.core.Columns;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.Plan;
import java.util.Arrays;
import java.util.Iterator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Keeps given rates with the fewest crews, by pivotal sampling (Deville and Tillé). The places are taken in the order of
 * their numbers. One of them is always undecided, and holds the rate that is left over. It meets the next place, and rate
 * moves between the two, at random and without bias, until one of them has 0 or 1.
 *
 * <p>A draw inspects the sum of the rates, rounded down or up. Inspections are negatively associated, so a route is
 * caught with at least 1 − Π (1 − detection × rate). Rates are multiples of {@link #UNIT}, so that rounding never calls
 * for another crew.
 *
 * <p>Stored column: {@code marginal}, each element's rate.
 */
public final class PivotalPlan implements Plan {
    public static final String KIND = "pivotal";

    /** Every rate is a multiple of this. */
    public static final double UNIT = 0x1p-40;

    private final double[] rates;
    private final int[] certain;
    private final int[] uncertain;

    /** The sum of the uncertain places' rates, in units. */
    private final long units;

    public PivotalPlan(double[] rates) {
        for (double rate : rates) {
            if (!(rate >= 0 && rate <= 1 && Math.rint(rate / UNIT) * UNIT == rate)) {
                throw new IllegalArgumentException("The rate %s is no multiple of 2^-40 from 0 to 1.".formatted(rate));
            }
        }
        this.rates = rates.clone();
        certain = IntStream.range(0, rates.length).filter(e -> rates[e] == 1).toArray();
        uncertain = IntStream.range(0, rates.length)
                .filter(e -> rates[e] > 0 && rates[e] < 1)
                .toArray();
        units = IntStream.of(uncertain).mapToLong(e -> (long) (rates[e] / UNIT)).reduce(0, Math::addExact);
    }

    public static PivotalPlan restore(int size, Columns columns) {
        double[] rates = columns.doubles("marginal");
        if (rates.length != size) {
            throw new IllegalArgumentException("The plan must have one rate for each element.");
        }
        return new PivotalPlan(rates);
    }

    @Override
    public double[] marginals() {
        return rates.clone();
    }

    @Override
    public int[] draw(RandomGenerator random) {
        IntStream.Builder drawn = IntStream.builder();
        IntStream.of(certain).forEach(drawn);
        int undecided = -1;
        double held = 0;
        for (int place : uncertain) {
            double both = held + rates[place];
            if (both < 1) {
                undecided = random.nextDouble() * both < held ? undecided : place;
                held = both;
            } else {
                boolean earlierWins = random.nextDouble() * (2 - both) < 1 - rates[place];
                drawn.add(earlierWins ? undecided : place);
                undecided = earlierWins ? place : undecided;
                held = both - 1;
            }
        }
        if (random.nextDouble() < held) {
            drawn.add(undecided);
        }
        return drawn.build().sorted().toArray();
    }

    @Override
    public double hitProbability(int[] elements) {
        double[] passes = passingAll();
        IntStream.of(elements).forEach(element -> passes[element] = 0);
        return 1 - passing(passes);
    }

    @Override
    public double caughtProbability(int[] elements, double[] detection) {
        double[] passes = passingAll();
        IntStream.of(elements).forEach(element -> passes[element] = 1 - detection[element]);
        return 1 - passing(passes);
    }

    private double[] passingAll() {
        double[] passes = new double[rates.length];
        Arrays.fill(passes, 1);
        return passes;
    }

    /**
     * The exact chance of passing every inspection of a draw, given the chance of passing one at each place. It follows
     * the draw with two expectations: of passing the places chosen so far, and of passing the undecided one as well.
     */
    private double passing(double[] passes) {
        double chosen = IntStream.of(certain).mapToDouble(e -> passes[e]).reduce(1, (a, b) -> a * b);
        double withUndecided = chosen;
        double held = 0;
        for (int place : uncertain) {
            double both = held + rates[place];
            double withPlace = chosen * passes[place];
            if (both < 1) {
                withUndecided = withPlace + held / both * (withUndecided - withPlace);
                held = both;
            } else {
                chosen = withPlace + (1 - rates[place]) / (2 - both) * (withUndecided - withPlace);
                withUndecided *= passes[place];
                held = both - 1;
            }
        }
        return chosen + held * (withUndecided - chosen);
    }

    @Override
    public double emptyProbability() {
        return sizeDistribution()[0];
    }

    @Override
    public double[] sizeDistribution() {
        long one = (long) (1 / UNIT);
        int always = certain.length + (int) (units / one);
        double oneMore = (double) (units % one) * UNIT;
        double[] bySize = new double[always + (oneMore > 0 ? 2 : 1)];
        bySize[bySize.length - 1] = oneMore;
        bySize[always] = 1 - oneMore;
        return bySize;
    }

    /** The sets can be listed where at most one crew moves about. */
    @Override
    public boolean listable() {
        return (double) units * UNIT <= 1;
    }

    @Override
    public long setCount() {
        requireListable();
        return uncertain.length + ((double) units * UNIT < 1 ? 1L : 0L);
    }

    @Override
    public Iterator<InspectionSet> sets(long offset) {
        int count = (int) setCount();
        return IntStream.range((int) Math.min(offset, count), count)
                .mapToObj(this::set)
                .iterator();
    }

    private InspectionSet set(int position) {
        if (position == uncertain.length) {
            return new InspectionSet(1 - (double) units * UNIT, certain.clone());
        }
        int place = uncertain[position];
        return new InspectionSet(
                rates[place],
                IntStream.concat(IntStream.of(certain), IntStream.of(place))
                        .sorted()
                        .toArray());
    }

    private void requireListable() {
        if (!listable()) {
            throw new UnsupportedOperationException("This plan has too many sets to list. Draw from it.");
        }
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Columns columns() {
        return Columns.EMPTY.with("marginal", rates);
    }
}
