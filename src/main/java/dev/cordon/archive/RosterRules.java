package dev.cordon.archive;

import static dev.cordon.archive.RowRules.checkName;
import static dev.cordon.archive.RowRules.require;

import dev.cordon.result.OpenResult;
import dev.cordon.result.Result;
import dev.cordon.result.ResultContents;
import dev.cordon.roster.Absence;
import dev.cordon.roster.Roster;
import dev.cordon.roster.RosterNotes;
import dev.cordon.roster.RosterShift;
import dev.cordon.roster.Rosters;
import dev.cordon.roster.Shift;
import dev.cordon.roster.Step;
import dev.cordon.roster.draw.Posts;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.ShiftPattern;
import dev.cordon.roster.pattern.WeeklyShift;
import dev.cordon.roster.week.Week;
import dev.cordon.scenario.Scenario;
import dev.cordon.team.Owned;
import jakarta.persistence.EntityManager;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@link RowRules} of shifts, weeks and rosters. */
final class RosterRules {
    private final EntityManager entities;
    private final ResultContents results;
    private final Map<UUID, Long> checkpointsByRoster = new HashMap<>();

    RosterRules(EntityManager entities, ResultContents results) {
        this.entities = entities;
        this.results = results;
    }

    void check(Owned row) {
        if (row instanceof ShiftPattern pattern) {
            check(pattern);
        } else if (row instanceof Roster roster) {
            check(roster);
        } else if (row instanceof Absence absence) {
            check(absence);
        } else if (row instanceof RosterShift shift) {
            check(shift);
        } else if (row instanceof RosterNotes notes) {
            readable(
                    "Its notes of places are not a text for each.",
                    () -> notes.write(notes.note, notes.contact, notes.placeNotes()));
        } else if (row instanceof Week week) {
            readable("Its shifts are not the rows of a week.", week::check);
        }
    }

    private static void readable(String otherwise, Runnable reading) {
        try {
            reading.run();
        } catch (IllegalStateException | NullPointerException malformed) {
            throw new IllegalArgumentException(otherwise, malformed);
        }
    }

    private static void check(ShiftPattern pattern) {
        readable("Its shifts are not a list of name, start and end.", pattern::daily);
        Crews.checked(Arrays.asList(pattern.crews));
    }

    private void check(Roster roster) {
        checkName(roster.name);
        Crews.checked(Arrays.asList(roster.crews));
        RestRule.typed(roster.restHours);
        Days.ofRoster(roster.firstDay.toString(), roster.lastDay.toString());
        require(
                Stream.of(roster.warnings).allMatch(Objects::nonNull)
                        && (roster.allOnCall() || roster.crews.length > 0),
                "Its warnings or its crews are missing.");
        Result result = entities.find(Result.class, roster.resultId);
        Scenario owner = entities.find(Scenario.class, roster.scenarioId);
        require(ZoneId.of(roster.timeZone).getId().equals(roster.timeZone), "Its time zone is misspelt.");
        require(
                roster.networkId.equals(result.networkId)
                        && owner != null
                        && owner.networkId.equals(roster.networkId)
                        && results.open(result).hasPlan(),
                "It cannot have been drawn from its result.");
        require(
                roster.shiftCount >= 1 && roster.shiftCount <= Rosters.MOST_SHIFTS,
                "It has no shifts, or more than a roster can have.");
    }

    private void check(Absence absence) {
        int crews = entities.find(Roster.class, absence.rosterId).crews.length;
        require(absence.crew >= 0 && absence.crew < crews, "Its crew is not one of its roster's.");
        require(absence.reason.length() <= Absence.LONGEST_REASON, "Its reason is too long.");
    }

    private void check(RosterShift shift) {
        checkName(shift.name);
        Roster roster = entities.find(Roster.class, shift.rosterId);
        require(shift.number >= 1 && shift.number <= roster.shiftCount, "Its number is not one of its roster's.");
        require(shift.startsAt.isBefore(shift.endsAt), "It ends before it starts.");
        require(
                shift.absenceId == null
                        ? shift.revision == 0 && shift.jobId == null
                        : shift.revision > 0
                                && entities.find(Absence.class, shift.absenceId)
                                        .rosterId
                                        .equals(roster.id),
                "Only an absence from its own roster has a shift drawn again.");
        Result row = entities.find(Result.class, shift.resultId);
        OpenResult result = results.open(row);
        require(
                row.networkId.equals(roster.networkId) && result.hasPlan(),
                "It cannot have been drawn from its result.");
        checkBlocks(shift);
        checkPlaces(shift.posts(), result.answer().marginals());
        checkCrews(shift, roster, result);
        require(
                shift.revision > 0
                        || checkpointsByRoster.merge(roster.id, (long) shift.elements.length, Long::sum)
                                <= Rosters.MOST_CHECKPOINTS,
                "Its roster has more checkpoints than a roster can have.");
    }

    private static void checkBlocks(RosterShift shift) {
        int[] bounds = IntStream.concat(
                        IntStream.concat(IntStream.of(0), IntStream.of(shift.changes)),
                        IntStream.of(shift.span().minutes()))
                .toArray();
        require(
                shift.changes.length < WeeklyShift.MOST_BLOCKS
                        && IntStream.range(1, bounds.length).allMatch(at -> bounds[at] > bounds[at - 1]),
                "Its blocks do not follow each other within it.");
        require(
                Stream.of(shift.blocks, shift.moves)
                                .allMatch(byPost -> byPost.length == 0 || byPost.length == shift.elements.length)
                        && IntStream.of(shift.blocks).allMatch(block -> block >= 0 && block <= shift.changes.length)
                        && IntStream.concat(IntStream.of(shift.moves), IntStream.of(shift.returns))
                                .allMatch(minutes -> minutes >= 0),
                "It does not give each of its posts a block and the minutes to get there.");
    }

    private static void checkPlaces(Posts posts, double[] marginals) {
        long previous = -1;
        for (int post = 0; post < posts.elements().length; post++) {
            int element = posts.elements()[post];
            long order = (long) posts.block(post) * marginals.length + element;
            require(
                    order > previous && element >= 0 && element < marginals.length && marginals[element] > 0,
                    "It inspects a place that its plan never does, or lists its places out of order.");
            previous = order;
        }
    }

    private static void checkCrews(RosterShift shift, Roster roster, OpenResult result) {
        int[] onDuty = shift.onDuty(roster);
        require(
                IntStream.range(0, onDuty.length)
                        .allMatch(
                                at -> onDuty[at] > (at == 0 ? -1 : onDuty[at - 1]) && onDuty[at] < roster.crews.length),
                "Its crews on duty are not its roster's, in order.");
        require(
                shift.crews.length == (roster.crews.length == 0 ? 0 : shift.elements.length)
                        && IntStream.range(0, shift.crews.length)
                                        .filter(post -> Arrays.binarySearch(onDuty, shift.crews[post]) >= 0)
                                        .map(post -> shift.crews[post] * WeeklyShift.MOST_BLOCKS
                                                + shift.posts().block(post))
                                        .distinct()
                                        .count()
                                == shift.crews.length,
                "It does not give each of its places a crew of its own from its roster's.");
        require(
                Stream.of(shift.bases, shift.returns)
                                .allMatch(byCrew -> byCrew.length == 0 || byCrew.length == onDuty.length)
                        && IntStream.of(shift.bases)
                                .allMatch(base ->
                                        base >= -1 && base < result.network().nodeCount())
                        && new Shift(roster, shift, result)
                                .duties().stream()
                                        .flatMap(duty -> duty.steps().stream())
                                        .allMatch(step -> step.type() != Step.Type.MOVE
                                                || Math.min(step.from(), step.element()) >= 0),
                "A move of it starts or ends nowhere.");
    }
}
