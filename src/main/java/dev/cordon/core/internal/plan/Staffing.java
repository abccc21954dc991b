package dev.cordon.core.internal.plan;

import dev.cordon.core.Columns;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a {@link LevelledPlan} turns the sets of its base into sets that fit its crews. Arrays are shared, not copied.
 *
 * @param crews the most places in one of those
 * @param stretch by how much the probability of every set of the base is multiplied
 * @param timed the places, ascending, that need another time than 1
 * @param times for each of those, how many times as often as its set it is inspected: 1/detection makes up for misses
 * @param reserve the places that crews with nothing to do go to, the first ones first
 */
public record Staffing(int crews, double stretch, int[] timed, double[] times, int[] reserve) {
    private static final String PREFIX = "levelled.";

    public Staffing {
        if (crews < 1 || !(stretch > 0 && Double.isFinite(stretch))) {
            throw new IllegalArgumentException("A levelled plan needs at least one crew, and a stretch above 0.");
        }
        if (timed.length != times.length
                || IntStream.range(1, timed.length).anyMatch(at -> timed[at] <= timed[at - 1])
                || !Arrays.stream(times).allMatch(time -> time > 0 && Double.isFinite(time))) {
            throw new IllegalArgumentException("A levelled plan needs ascending places, each with a time above 0.");
        }
        if (IntStream.of(reserve).distinct().count() < reserve.length) {
            throw new IllegalArgumentException("A levelled plan names a place twice among its reserve.");
        }
    }

    /** The staffing that keeps every rate as it is. */
    public static Staffing keepingRates(int crews) {
        return new Staffing(crews, 1, new int[0], new double[0], new int[0]);
    }

    static Staffing restore(Columns columns) {
        int[] crews = columns.ints(PREFIX + "crews");
        double[] stretch = columns.doubles(PREFIX + "stretch");
        if (crews.length != 1 || stretch.length != 1) {
            throw new IllegalArgumentException("A levelled plan has one number of crews and one stretch.");
        }
        return new Staffing(
                crews[0],
                stretch[0],
                columns.ints(PREFIX + "timed"),
                columns.doubles(PREFIX + "times"),
                columns.ints(PREFIX + "reserve"));
    }

    Columns addTo(Columns columns) {
        return columns.with(PREFIX + "crews", new int[] {crews})
                .with(PREFIX + "stretch", new double[] {stretch})
                .with(PREFIX + "timed", timed)
                .with(PREFIX + "times", times)
                .with(PREFIX + "reserve", reserve);
    }

    public Staffing stretched(double factor) {
        return new Staffing(crews, factor, timed, times, reserve);
    }

    /** Whether a set's turns depend on its size alone. */
    public boolean plain() {
        return timed.length == 0 && reserve.length == 0;
    }

    public double time(int place) {
        int at = Arrays.binarySearch(timed, place);
        return at < 0 ? 1 : times[at];
    }

    Rotation rotation(int[] set) {
        return new Rotation(set, this::time, crews);
    }

    /** The ascending places of a turn, with as many of the reserve as there are crews left. */
    public int[] filled(int[] places) {
        if (places.length >= crews || reserve.length == 0) {
            return places;
        }
        IntStream spare = IntStream.of(reserve)
                .filter(place -> Arrays.binarySearch(places, place) < 0)
                .limit((long) crews - places.length);
        return IntStream.concat(IntStream.of(places), spare).sorted().toArray();
    }
}
