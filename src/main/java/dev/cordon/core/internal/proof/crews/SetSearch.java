package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.proof.crews.Coverage.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The most that one set can take from a mix of routes, by branch and bound. No plan leaves that mix less than its best
 * set does, so this is the bound on every plan.
 *
 * <p>A place takes no more for the company of others, so what some crews can add is at most the sum of as many of the
 * largest single takings. For a mix that comes from a flow, that sum settles the matter without any branching.
 */
public final class SetSearch {
    /** The most steps that a solver may spend on a bound that it then claims; some seconds. */
    public static final long MOST_WORK = 600_000_000;

    /** Deeper searches would exhaust the stack, and never end. */
    private static final int MOST_DEPTH = 500;

    /** The steps that it takes to rank a place, besides one for each of its routes. */
    private static final int RANKING = 24;

    private final double slack;
    private final Monitor monitor;
    private final List<Place> chosen = new ArrayList<>();
    private long workLeft;
    private double best;
    private int[] bestSet = new int[0];
    private double mostSkipped;

    /**
     * What a search found.
     *
     * @param set the best one that leaves the mix less than was asked for; empty if none was found
     * @param bound no set leaves the mix less
     */
    public record Result(int[] set, double bound) {}

    private record Ranked(Place place, double takes) {}

    private SetSearch(double best, double slack, long work, Monitor monitor) {
        this.best = best;
        this.slack = slack;
        this.workLeft = work;
        this.monitor = monitor;
    }

    /**
     * Searches for the best set. If the work runs out, the bound is that of the largest single takings.
     *
     * @param known only sets that leave the mix less than this are of interest; may be infinite
     * @param slack by how much the bound may stay below what the best set leaves
     */
    public static Result run(Coverage coverage, int crews, double known, double slack, long work, Monitor monitor) {
        SetSearch search = new SetSearch(coverage.unguarded() - known, slack, work, monitor);
        List<Ranked> ranked = search.ranked(coverage.places(), coverage.stakes());
        double most = Math.min(
                Arrays.stream(coverage.stakes()).sum(),
                ranked.stream().limit(crews).mapToDouble(Ranked::takes).sum());
        if (most > search.best + slack && search.branch(ranked, coverage.stakes(), crews, 0)) {
            most = Math.min(most, Math.max(search.best, search.mostSkipped));
        }
        return new Result(search.bestSet, coverage.unguarded() - most);
    }

    private List<Ranked> ranked(List<Place> places, double[] stakes) {
        monitor.checkpoint();
        List<Ranked> ranked = new ArrayList<>(places.size());
        workLeft -= stakes.length;
        for (Place place : places) {
            workLeft -= RANKING + place.routes().length;
            double takes = place.takes(stakes);
            if (takes > 0) {
                ranked.add(new Ranked(place, takes));
            }
        }
        ranked.sort(Comparator.comparingDouble(entry -> -entry.takes()));
        return ranked;
    }

    /** Tries each place as the highest ranked of those still to be chosen, and says whether the work sufficed. */
    private boolean branch(List<Ranked> ranked, double[] stakes, int crews, double taken) {
        keepIfBest(taken);
        double atStake = Arrays.stream(stakes).sum();
        double[] before = new double[ranked.size() + 1];
        for (int at = 0; at < ranked.size(); at++) {
            before[at + 1] = before[at] + ranked.get(at).takes();
        }
        BitSet triedGroups = new BitSet();
        for (int at = 0; at < ranked.size(); at++) {
            double most =
                    taken + Math.min(atStake, before[(int) Math.min((long) at + crews, ranked.size())] - before[at]);
            if (most <= best + slack) {
                mostSkipped = Math.max(mostSkipped, most);
                return true;
            }
            Place place = ranked.get(at).place();
            if (triedGroups.get(place.group())) {
                continue; // A place on the same routes that detects as well has been tried in its stead.
            }
            if (workLeft < 0 || chosen.size() == MOST_DEPTH) {
                return false;
            }
            triedGroups.set(place.group());
            double[] left = place.leaves(stakes);
            List<Place> later = crews == 1
                    ? List.of()
                    : ranked.subList(at + 1, ranked.size()).stream()
                            .map(Ranked::place)
                            .filter(other -> other.group() == place.group() || !triedGroups.get(other.group()))
                            .toList();
            chosen.add(place);
            boolean finished = branch(
                    ranked(later, left), left, crews - 1, taken + ranked.get(at).takes());
            chosen.remove(chosen.size() - 1);
            if (!finished) {
                return false;
            }
        }
        return true;
    }

    private void keepIfBest(double taken) {
        if (taken > best) {
            best = taken;
            bestSet = Coverage.elements(chosen);
        }
    }
}
