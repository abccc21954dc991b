package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.proof.crews.Coverage;
import dev.cordon.core.internal.proof.crews.Coverage.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Good sets against a mix of routes: built greedily from random first places, then improved by exchanges. */
final class GreedySets {
    private static final int MOST_PASSES = 3;

    private GreedySets() {}

    /** A set's ascending places, and what the mix gains against it. */
    record Candidate(int[] places, double leaves) {}

    /** So many tries, the best first. */
    static List<Candidate> against(Coverage coverage, int crews, int tries, RandomGenerator random, Monitor monitor) {
        List<Candidate> sets = new ArrayList<>();
        for (int attempt = 0; attempt < tries; attempt++) {
            List<Place> chosen = new ArrayList<>();
            if (attempt > 0 && !coverage.places().isEmpty()) {
                chosen.add(
                        coverage.places().get(random.nextInt(coverage.places().size())));
            }
            while (chosen.size() < crews) {
                Place next = bestBeside(coverage, chosen, monitor);
                if (next == null) {
                    break;
                }
                chosen.add(next);
            }
            for (int pass = 0; pass < MOST_PASSES && exchanged(coverage, chosen, monitor); ) {
                pass++;
            }
            double taken = Arrays.stream(coverage.stakes()).sum()
                    - Arrays.stream(left(coverage, chosen)).sum();
            sets.add(new Candidate(Coverage.elements(chosen), coverage.unguarded() - taken));
        }
        sets.sort(Comparator.comparingDouble(Candidate::leaves));
        return sets;
    }

    /** Gives each crew in turn its best place beside the others, and says whether any moved. */
    private static boolean exchanged(Coverage coverage, List<Place> chosen, Monitor monitor) {
        boolean moved = false;
        for (int crew = 0; crew < chosen.size(); crew++) {
            Place old = chosen.remove(0);
            Place better = bestBeside(coverage, chosen, monitor);
            double[] stakes = left(coverage, chosen);
            if (better != null && better.takes(stakes) > old.takes(stakes) * (1 + 1e-12)) {
                chosen.add(better);
                moved = true;
            } else {
                chosen.add(old);
            }
        }
        return moved;
    }

    private static @Nullable Place bestBeside(Coverage coverage, List<Place> chosen, Monitor monitor) {
        monitor.checkpoint();
        double[] stakes = left(coverage, chosen);
        Place best = null;
        double most = 0;
        for (Place place : coverage.places()) {
            double takes = place.takes(stakes);
            if (takes > most && !chosen.contains(place)) {
                most = takes;
                best = place;
            }
        }
        return best;
    }

    private static double[] left(Coverage coverage, List<Place> chosen) {
        double[] stakes = coverage.stakes();
        for (Place place : chosen) {
            stakes = place.leaves(stakes);
        }
        return stakes;
    }
}
