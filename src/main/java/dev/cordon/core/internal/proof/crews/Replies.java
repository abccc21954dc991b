package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.plan.InspectionSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The attacker's best replies to a plan of listed sets, on paths, chains and listed sets. */
public final class Replies {
    /** The most steps that a solver may spend on a value that it then claims; some seconds. */
    public static final long MOST_WORK = 1_000_000_000;

    /** The most sets of a plan that is searched. */
    public static final int MOST_SHIFTS = 20_000;

    private final CrewGame game;
    private final Exposure exposure;

    /**
     * What a search found.
     *
     * @param members some that pay more than was asked for, the best first
     * @param most no member pays more than this; infinite if the search proves nothing
     */
    public record Found(List<int[]> members, double most) {}

    private record Reply(int[] member, double payoff) {}

    public Replies(CrewGame game, List<InspectionSet> sets) {
        this.game = game;
        exposure = new Exposure(game, sets);
    }

    public static boolean canSearch(Family family) {
        return family instanceof PathFamily || family instanceof ListedSets;
    }

    /** What an open member pays. */
    public double payoff(int[] member) {
        return game.payoff(member, exposure.caught(member));
    }

    /** Searches all members for those that pay more than a value, until it has some or the work runs out. */
    public Found above(double value, int wanted, long work, Monitor monitor) {
        if (game.family() instanceof ListedSets listed) {
            return listedAbove(listed, value, wanted, monitor);
        }
        return new RouteSearch(game, exposure, game.cost(), Integer.MAX_VALUE, monitor).above(value, wanted, work);
    }

    /**
     * Looks quickly for members that pay more than a value, and may miss them.
     *
     * @param costs what steers the search in place of the game's costs
     * @param width how many ways to each node are followed
     */
    public List<int[]> someAbove(double value, int wanted, double[] costs, int width, Monitor monitor) {
        if (game.family() instanceof ListedSets listed) {
            return listedAbove(listed, value, wanted, monitor).members();
        }
        return new RouteSearch(game, exposure, costs, width, monitor)
                .above(value, wanted, MOST_WORK)
                .members();
    }

    private Found listedAbove(ListedSets family, double value, int wanted, Monitor monitor) {
        List<Reply> paying = new ArrayList<>();
        for (int[] member : family.members()) {
            monitor.checkpoint();
            if (Double.isFinite(Members.weight(member, game.cost()))) {
                double payoff = payoff(member);
                if (payoff > value) {
                    paying.add(new Reply(member, payoff));
                }
            }
        }
        paying.sort(Comparator.comparingDouble(reply -> -reply.payoff()));
        return new Found(
                paying.stream().limit(wanted).map(Reply::member).toList(),
                paying.isEmpty() ? value : paying.get(0).payoff());
    }
}
