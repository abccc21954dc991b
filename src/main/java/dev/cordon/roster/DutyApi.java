package dev.cordon.roster;

import dev.cordon.format.NetworkData;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.result.Results;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.ShiftPatterns;
import dev.cordon.roster.pattern.WeeklyShift;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Rosters with crews on duty: drawing them from a week's rows, their steps, and absences. */
@Path("/api/v1/rosters")
@Tag(name = "Rosters")
class DutyApi {
    record RosterRow(
            @Nullable String name,

            @Schema(description = "`mon` to `sun`; by default all.") @Nullable
            List<String> days,

            @Schema(required = true, examples = "06:00") @Nullable
            String start,

            @Schema(required = true, description = "If it is not after the start, it is on the next day.") @Nullable
            String end,

            @Schema(
                    required = true,
                    description = "The crews on duty. Those beyond the plan's need have a break in turn.")
            @Nullable
            List<String> crews,

            @Schema(required = true, description = "The result to draw from.") @Nullable
            UUID result,

            @Schema(description = "Into how many parts the shift is cut, each with a set of its own; by default 1.")
            @Nullable
            Integer blocks) {}

    record WeekRequest(
            @Nullable String name,

            @Schema(required = true, format = "date") @Nullable
            String from,

            @Schema(required = true, format = "date") @Nullable
            String to,

            @Schema(description = "By default the team's.") @Nullable
            String timeZone,

            @Schema(description = "The least rest between a crew's shifts; by default 11.") @Nullable
            Double restHours,

            @Schema(required = true) @Nullable List<RosterRow> rows,

            @Schema(description = "For some crews, the node at which they start and end.") @Nullable
            Map<String, String> bases,

            @Schema(description = "Only for tests: it makes the roster reproducible.") @Nullable
            Long seed) {}

    record StepItem(
            String id,
            @Schema(description = "The shift's number.") int shift,
            @Schema(description = "From 1.") int block,
            @Nullable String crew,
            @Schema(enumeration = {"post", "move", "break"}) String type,
            OffsetDateTime start,
            OffsetDateTime end,

            @Schema(description = "Where a post is held.") @Nullable
            String element,

            @Schema(description = "Null in every step but a ride.") @Nullable
            String run,

            @Schema(description = "The element at which a move starts.") @Nullable
            String from,

            @Schema(description = "The element to which it leads.") @Nullable
            String to,

            boolean replaced) {}

    record AbsenceRequest(
            @Schema(required = true) @Nullable String crew,

            @Schema(required = true, format = "date", description = "The first day on which its shifts start.")
            @Nullable
            String from,

            @Schema(required = true, format = "date") @Nullable
            String to,

            @Nullable String reason) {}

    record AbsenceItem(
            UUID id, String crew, LocalDate from, LocalDate to, String reason, String author, Instant createdAt) {}

    @Inject
    Rosters rosters;

    @Inject
    RosterDraws draws;

    @Inject
    Absences absences;

    @Inject
    Results results;

    @Inject
    ShiftPatterns patterns;

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Draw and store a roster from the rows of a week")
    public RosterSummary draw(@Nullable WeekRequest body) {
        WeekRequest request = JsonText.required(body);
        List<RosterRow> given = Objects.requireNonNullElse(request.rows(), List.of());
        if (given.isEmpty() || given.size() > WeeklyShift.MOST) {
            throw Refusal.invalid(
                    "rows", "There are %d rows. Give from 1 to %d.".formatted(given.size(), WeeklyShift.MOST));
        }
        Map<String, String> bases = Objects.requireNonNullElse(request.bases(), Map.of());
        List<WeeklyShift> shifts = new ArrayList<>();
        List<RosterOrder.Row> rows = new ArrayList<>();
        for (RosterRow row : given) {
            if (row == null || row.result() == null) {
                throw WeeklyShift.refusal(
                        rows.size(), "result", "it names no result. Give the id of the one to draw from.");
            }
            results.editable(row.result());
            WeeklyShift shift = WeeklyShift.checked(
                    rows.size(),
                    row.name(),
                    row.days(),
                    row.start(),
                    row.end(),
                    row.crews(),
                    Objects.requireNonNullElse(row.blocks(), 1));
            shifts.add(shift);
            rows.add(new RosterOrder.Row(
                    row.result(),
                    shift.blocks(),
                    shift.crews().stream()
                            .filter(crew -> bases.get(crew) != null)
                            .collect(Collectors.toMap(crew -> crew, bases::get))));
        }
        for (String crew : bases.keySet()) {
            if (shifts.stream().noneMatch(shift -> shift.crews().contains(crew))) {
                throw Refusal.invalid(
                        "bases",
                        "The crew \"%s\" has a base, and is in no row. Check its spelling."
                                .formatted(Titles.fitted(crew, 80)));
            }
        }
        Days days = Days.ofRoster(request.from(), request.to());
        ZoneId zone = DailyShifts.zone(Objects.requireNonNullElseGet(
                request.timeZone(), () -> patterns.of(results.get(rows.get(0).result()).teamId).timeZone));
        RosterOrder order = new RosterOrder(
                null,
                request.name(),
                days,
                zone,
                RestRule.typed(request.restHours()),
                request.seed(),
                rows,
                StaffedShift.ofRows(shifts, days, zone));
        return RosterSummary.of(draws.draw(order), rosters);
    }

    @GET
    @Path("{id}/steps")
    @Operation(
            summary = "A roster's steps: by shift, then by crew, then in order of time",
            description =
                    "`crew` is a name or a number from 1, and `shift` a number. `replaced=true` adds the steps that an absence replaced.")
    public Items<StepItem> steps(
            UUID id,
            @RestQuery @Nullable String crew,
            @RestQuery @Nullable Integer shift,
            @RestQuery boolean replaced,
            @BeanParam ListParameters list) {
        OpenRoster roster = rosters.open(id);
        Integer wanted = crew == null
                ? null
                : crew.matches("\\d{1,9}") && !roster.crews().contains(crew)
                        ? roster.crew(Integer.parseInt(crew))
                        : roster.crew(crew);
        Slice slice = list.slice();
        List<StepItem> page = new ArrayList<>();
        long total = 0;
        for (Shift holding : shift == null ? roster.shifts() : List.of(roster.shift(shift))) {
            for (Shift draw : Stream.concat(
                            replaced ? roster.earlier(holding).stream() : Stream.empty(), Stream.of(holding))
                    .toList()) {
                for (Duty duty : wanted == null
                        ? draw.duties()
                        : draw.duty(wanted).stream().toList()) {
                    for (Step step : duty.steps()) {
                        if (total++ >= slice.offset() && page.size() < slice.limit()) {
                            page.add(item(draw, duty, step, draw.row().revision < holding.row().revision));
                        }
                    }
                }
            }
        }
        return new Items<>(total, page);
    }

    private static StepItem item(Shift shift, Duty duty, Step step, boolean replaced) {
        NetworkData network = shift.result().network();
        boolean move = step.type() == Step.Type.MOVE;
        return new StepItem(
                step.id(),
                shift.number(),
                step.block(),
                duty.crew() < 0 ? null : duty.crewName(),
                Wording.word(step.type()),
                step.start(),
                step.end(),
                step.type() == Step.Type.POST ? network.elementId(step.element()) : null,
                null,
                move ? network.elementId(step.from()) : null,
                move ? network.elementId(step.element()) : null,
                replaced);
    }

    @POST
    @Path("{id}/absences")
    @ResponseStatus(202)
    @Operation(
            summary = "Take a crew off its coming shifts on some days, and draw those again",
            description =
                    "Where the crews left need another plan, the summary's `pending` counts the shifts that wait for it.")
    public RosterSummary absent(UUID id, @Nullable AbsenceRequest body) {
        rosters.editable(id);
        AbsenceRequest request = JsonText.required(body);
        absences.add(id, request.crew(), request.from(), request.to(), request.reason());
        return RosterSummary.of(rosters.get(id), rosters);
    }

    @GET
    @Path("{id}/absences")
    @Operation(summary = "A roster's absences, the first first")
    public Items<AbsenceItem> absences(UUID id, @BeanParam ListParameters list) {
        OpenRoster roster = rosters.open(id);
        return Items.of(roster.absences(), list.slice())
                .map(absence -> new AbsenceItem(
                        absence.id,
                        roster.row().crews[absence.crew],
                        absence.firstDay,
                        absence.lastDay,
                        absence.reason,
                        absence.author,
                        absence.createdAt));
    }

    @POST
    @Path("{id}/retry")
    @ResponseStatus(202)
    @Operation(
            summary = "Ask again for the plans that pending shifts wait for, where their jobs failed or were cancelled")
    public RosterSummary retry(UUID id) {
        absences.retry(id);
        return RosterSummary.of(rosters.get(id), rosters);
    }
}
