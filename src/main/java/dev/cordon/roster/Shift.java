package dev.cordon.roster;

import dev.cordon.planning.place.ElementNames;
import dev.cordon.result.OpenResult;
import dev.cordon.roster.draw.Posts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.WallClock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One draw of a shift in memory, in its roster's time zone and with its result. Its duties are worked out as they are asked for. */
public record Shift(Roster roster, RosterShift row, OpenResult result) {
    private static final int NONE = -1;

    public int number() {
        return row.number;
    }

    public String name() {
        return row.name;
    }

    public OffsetDateTime start() {
        return OffsetDateTime.ofInstant(row.startsAt, roster.zone());
    }

    public OffsetDateTime end() {
        return OffsetDateTime.ofInstant(row.endsAt, roster.zone());
    }

    public LocalDate date() {
        return start().toLocalDate();
    }

    public String day() {
        return Days.DAY.format(start());
    }

    public String clock() {
        return WallClock.between(start(), end());
    }

    public double hours() {
        return row.span().minutes() / 60.0;
    }

    public boolean clocksChange() {
        return !start().getOffset().equals(end().getOffset());
    }

    /** For a time in the hour that the clocks repeat, which of the two it is. */
    public Optional<String> repeatedHour(OffsetDateTime time) {
        return Optional.ofNullable(roster.zone().getRules().getTransition(time.toLocalDateTime()))
                .map(change ->
                        (time.toInstant().isBefore(change.getInstant()) ? "before" : "after") + " the clocks go back");
    }

    /** Like "03:20", and with which of the two it is where the clocks repeat it. */
    public String clock(OffsetDateTime time) {
        return WallClock.of(time)
                + repeatedHour(time).map(which -> " (" + which + ")").orElse("");
    }

    public ElementNames names() {
        return result.names();
    }

    /** The places of all its posts, block by block. */
    public int[] elements() {
        return row.elements;
    }

    public int[] onDuty() {
        return row.onDuty(roster);
    }

    public boolean hasOnDuty(int crew) {
        return IntStream.of(onDuty()).anyMatch(other -> other == crew);
    }

    /** Whether it waits for a plan. */
    public boolean pending() {
        return row.jobId != null;
    }

    /** Whether absences have left it no crew. */
    public boolean deserted() {
        return row.onDuty != null && row.onDuty.length == 0;
    }

    /** In the order of the crews; none while it is pending. */
    public List<Duty> duties() {
        if (roster.crews.length == 0) {
            return IntStream.range(0, row.elements.length)
                    .mapToObj(post -> new Duty(
                            NONE,
                            "",
                            List.of(step(
                                    post,
                                    0,
                                    "post",
                                    Step.Type.POST,
                                    0,
                                    row.span().minutes(),
                                    row.elements[post]))))
                    .toList();
        }
        return duties(crew -> true);
    }

    public Optional<Duty> duty(int crew) {
        return duties(other -> other == crew).stream().findAny();
    }

    private List<Duty> duties(IntPredicate wanted) {
        Posts posts = row.posts();
        Map<Integer, int[]> postsByBlock = new HashMap<>();
        for (int post = 0; post < row.crews.length; post++) {
            if (wanted.test(row.crews[post])) {
                postsByBlock.computeIfAbsent(row.crews[post], crew -> noPosts())[posts.block(post)] = post;
            }
        }
        int[] crews = pending() ? new int[0] : onDuty();
        return IntStream.range(0, crews.length)
                .filter(at -> wanted.test(crews[at]))
                .mapToObj(at -> {
                    int[] own = postsByBlock.get(crews[at]);
                    List<Step> steps = own == null && roster.allOnCall()
                            ? List.of()
                            : steps(at, crews[at], own == null ? noPosts() : own);
                    return new Duty(crews[at], roster.crews[crews[at]], steps);
                })
                .toList();
    }

    private int[] noPosts() {
        int[] none = new int[row.changes.length + 1];
        Arrays.fill(none, NONE);
        return none;
    }

    /** A move that is longer than its block is cut short by a minute at the place, so that each block still lists its whole set. */
    private List<Step> steps(int position, int crew, int[] postOfBlock) {
        List<Step> steps = new ArrayList<>();
        int place = row.base(position);
        for (int block = 0; block < postOfBlock.length; block++) {
            int post = postOfBlock[block];
            int start = blockStart(block);
            int end = blockStart(block + 1);
            int there = post == NONE ? 0 : row.posts().move(post);
            int back = block < postOfBlock.length - 1 || row.returns.length == 0 ? 0 : row.returns[position];
            int arrival = start + Math.min(there, end - start - 1);
            int departure = end - Math.min(back, end - arrival - 1);
            if (there > 0) {
                steps.add(move(
                        step(crew, block, "move", Step.Type.MOVE, start, arrival, row.elements[post]), place, there));
            }
            if (post == NONE) {
                steps.add(step(crew, block, "break", Step.Type.BREAK, arrival, departure, NONE));
            } else {
                place = row.elements[post];
                steps.add(step(crew, block, "post", Step.Type.POST, arrival, departure, place));
            }
            if (back > 0) {
                steps.add(move(
                        step(crew, block, Step.RETURN, Step.Type.MOVE, departure, end, row.base(position)),
                        place,
                        back));
            }
        }
        return steps;
    }

    /** In minutes from the shift's start. The block after the last starts at the shift's end. */
    public int blockStart(int block) {
        return block == 0 ? 0 : block > row.changes.length ? row.span().minutes() : row.changes[block - 1];
    }

    private Step step(int duty, int block, String part, Step.Type type, int start, int end, int element) {
        String id = row.number + "-" + row.revision + "-" + (duty + 1) + "-" + (block + 1) + "-" + part;
        return new Step(id, block + 1, type, at(start), at(end), element, NONE, 0);
    }

    private static Step move(Step step, int from, int estimate) {
        return new Step(step.id(), step.block(), step.type(), step.start(), step.end(), step.element(), from, estimate);
    }

    /** So many minutes after its start. */
    public OffsetDateTime at(int minutes) {
        return OffsetDateTime.ofInstant(row.startsAt.plusSeconds(60L * minutes), roster.zone());
    }

    /** The minutes in which some place of the drawn sets has no crew, because that crew is on its way. */
    int openMinutes() {
        Posts posts = row.posts();
        int[] late = new int[posts.blockCount()];
        int early = 0;
        int[] crews = onDuty();
        Map<Integer, Integer> returns = new HashMap<>();
        IntStream.range(0, row.returns.length).forEach(at -> returns.put(crews[at], row.returns[at]));
        for (int post = 0; post < row.moves.length; post++) {
            late[posts.block(post)] = Math.max(late[posts.block(post)], row.moves[post]);
            if (posts.block(post) == late.length - 1) {
                early = Math.max(early, returns.getOrDefault(row.crews[post], 0));
            }
        }
        late[late.length - 1] += early;
        return IntStream.range(0, late.length)
                .map(block -> Math.min(late[block], blockStart(block + 1) - blockStart(block)))
                .sum();
    }

    /** The moves that take more than half of their block. */
    public long longMoves() {
        Posts posts = row.posts();
        int last = row.changes.length;
        return IntStream.range(0, row.moves.length)
                        .filter(post -> isLong(row.moves[post], posts.block(post)))
                        .count()
                + IntStream.of(row.returns)
                        .filter(minutes -> isLong(minutes, last))
                        .count();
    }

    /** For a block from 0. */
    public boolean isLong(int minutes, int block) {
        return 2 * minutes > blockStart(block + 1) - blockStart(block);
    }

    /** How many of the crews on duty have no break in it. */
    int crewsWithoutBreak() {
        Map<Integer, Integer> posts = new HashMap<>();
        IntStream.of(row.crews).forEach(crew -> posts.merge(crew, 1, Integer::sum));
        return (int) posts.values().stream()
                .filter(count -> count > row.changes.length)
                .count();
    }
}
