package dev.cordon.roster.week;

import dev.cordon.planning.definition.FamilyType;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.roster.Neighbours;
import dev.cordon.roster.Proposals;
import dev.cordon.roster.Roster;
import dev.cordon.roster.RosterDraws;
import dev.cordon.roster.RosterWarnings;
import dev.cordon.roster.Rosters;
import dev.cordon.roster.Shift;
import dev.cordon.roster.ShiftGuarantees;
import dev.cordon.roster.draw.TravelTimes;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.ShiftPatterns;
import dev.cordon.roster.pattern.WeeklyShift;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page on which a scenario's week is planned, and its rosters are drawn. */
@Path("/scenarios")
class WeekPages {
    private static final int MOST_SCENARIOS = 200;

    @CheckedTemplate(basePath = "roster")
    static class Templates {
        static native TemplateInstance week(Scenario scenario, Editor editor, @Nullable Outlook outlook, Form draw);

        static native TemplateInstance week$outlook(Scenario scenario, @Nullable Outlook outlook, Form draw);

        static native TemplateInstance doubts(List<String> warnings);
    }

    /**
     * The form with what it offers.
     *
     * @param scenarios those of the network
     * @param hours whether any of them has a trip table
     */
    record Editor(Form form, List<Scenario> scenarios, boolean hours, List<String> zones) {
        public List<Integer> rows() {
            return IntStream.range(0, WeekForm.rowCount(form)).boxed().toList();
        }

        public String field(int row, String name) {
            return WeeklyShift.field(row, name);
        }

        public List<Map.Entry<String, String>> weekdays() {
            return Stream.of(DayOfWeek.values())
                    .map(day -> Map.entry(WeeklyShift.key(day), Days.weekday(day)))
                    .toList();
        }
    }

    /**
     * How the saved week stands.
     *
     * @param guarantees null until every plan is ready
     * @param travel what the estimates of moves assume; "" where no crew moves
     */
    record Outlook(
            int revision,
            List<Weeks.RowPlan> plans,
            @Nullable ShiftGuarantees guarantees,
            List<String> warnings,
            String travel) {
        public boolean running() {
            return plans.stream().anyMatch(Weeks.RowPlan::running);
        }

        public long ready() {
            return plans.stream().filter(Weeks.RowPlan::ready).count();
        }
    }

    @Inject
    Weeks weeks;

    @Inject
    Scenarios scenarios;

    @Inject
    ShiftPatterns patterns;

    @Inject
    Rosters rosters;

    @GET
    @Path("{id}/week")
    public Response show(UUID id) {
        Scenario scenario = scenarios.get(id);
        Optional<Week> week = weeks.of(scenario);
        Form form = savedOrProposed(scenario, week.orElse(null));
        boolean unsaved = week.isEmpty() && patterns.of(scenario.teamId).revision == 0;
        return Responses.page(page(scenario, form.with("localZone", unsaved), week.orElse(null), new Form()));
    }

    /** The part that shows the plans' progress. */
    @GET
    @Path("{id}/week/outlook")
    public Response outlook(UUID id) {
        Scenario scenario = scenarios.get(id);
        Week week = weeks.of(scenario).orElse(null);
        return Responses.page(
                Templates.week$outlook(scenario, outlook(scenario, week), withDays(scenario, week, new Form())));
    }

    /** What is doubtful about a roster of the saved week for these days. The form asks as its days change. */
    @GET
    @Path("{id}/week/doubts")
    public Response doubts(UUID id, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        Scenario scenario = scenarios.get(id);
        try {
            Days days = Days.ofRoster(from, to);
            return Responses.page(Templates.doubts(weeks.of(scenario)
                    .map(week -> RosterWarnings.beforeDrawing(
                            week.staffed(days, week.zone()),
                            week.rest(),
                            week.zone(),
                            Neighbours.of(scenario.teamId, id, days, week.zone())))
                    .orElse(List.of())));
        } catch (Refusal refusal) {
            return Responses.page(Templates.doubts(List.of(refusal.detail())));
        }
    }

    /** Adding and removing a row save nothing, and hide the outlook, which is of the week as it was saved. */
    @POST
    @Path("{id}/week")
    public Response save(UUID id, Form posted) {
        Scenario scenario = scenarios.editable(id);
        Form form = WeekForm.compacted(posted);
        if (posted.fields().contains("add") || posted.fields().contains("remove")) {
            boolean add = posted.fields().contains("add") || WeekForm.rowCount(form) == 0;
            return Responses.page(page(scenario, add ? WeekForm.withNewRow(form) : form, null, new Form()));
        }
        try {
            weeks.save(id, form.revision(), WeekForm.read(form, scenario, List.of(patterns.of(scenario.teamId).crews)));
            return Responses.seeOther("/scenarios/" + id + "/week#outlook");
        } catch (Refusal refusal) {
            int latest = weeks.of(scenario).map(week -> week.revision).orElse(0);
            Form shown = WeekForm.rowCount(form) == 0 ? WeekForm.withNewRow(form) : form;
            return Responses.refused(refusal, page(scenario, shown.refusedAt(refusal, latest), null, new Form()));
        }
    }

    @POST
    @Path("{id}/week/rosters")
    public Response draw(UUID id, Form form) {
        Scenario scenario = scenarios.editable(id);
        try {
            Roster roster = weeks.draw(
                    id, form.revision(), form.value("name"), Days.ofRoster(form.value("from"), form.value("to")));
            return Responses.seeOther("/rosters/" + roster.id);
        } catch (Refusal refusal) {
            Week week = weeks.of(scenario).orElse(null);
            return Responses.refused(
                    refusal, page(scenario, savedOrProposed(scenario, week), week, form.refused(refusal)));
        }
    }

    private Form savedOrProposed(Scenario scenario, @Nullable Week saved) {
        return WeekForm.of(saved != null ? saved : WeekForm.proposed(scenario, patterns.of(scenario.teamId)));
    }

    private TemplateInstance page(Scenario scenario, Form form, @Nullable Week saved, Form draw) {
        List<Scenario> others = scenarios
                .find(Search.of(scenario.teamId, null, new Slice(0, MOST_SCENARIOS))
                        .where("networkId", scenario.networkId))
                .stream()
                .filter(other -> !other.id.equals(scenario.id))
                .toList();
        List<Scenario> all = Stream.concat(Stream.of(scenario), others.stream()).toList();
        boolean hours = all.stream().anyMatch(each -> each.family == FamilyType.TRIPS);
        Editor editor = new Editor(form, all, hours, DailyShifts.zonesWith(form.value("timeZone")));
        return Templates.week(scenario, editor, outlook(scenario, saved), withDays(scenario, saved, draw));
    }

    private @Nullable Outlook outlook(Scenario scenario, @Nullable Week week) {
        if (week == null) {
            return null;
        }
        List<Weeks.RowPlan> plans = weeks.plans(scenario, week);
        if (!plans.stream().allMatch(Weeks.RowPlan::ready)) {
            return new Outlook(week.revision, plans, null, List.of(), "");
        }
        LocalDate monday = Week.anyWeek().first();
        Days days = new Days(monday, monday.plusDays(RosterDraws.TRIAL_DAYS - 1));
        try {
            List<Shift> trial = weeks.trial(scenario, week, plans, days);
            ShiftGuarantees guarantees = ShiftGuarantees.of(trial, days, ZoneOffset.UTC, true);
            String travel = "The shares are those of a trial draw of four weeks. "
                    + TravelTimes.assumption(trial.get(0).result().network());
            // The scenario's own result does not show what a row's hours leave out.
            Stream<String> ofHours = trial.stream()
                    .filter(shift -> shift.result().definition().family().hours() != null)
                    .flatMap(shift -> shift.result().warnings().stream().map(warning -> shift.name() + ": " + warning))
                    .distinct();
            return new Outlook(
                    week.revision,
                    plans,
                    guarantees,
                    Stream.concat(ofHours, RosterWarnings.ofTrial(trial).stream())
                            .toList(),
                    guarantees.moves() ? travel : "");
        } catch (Refusal refusal) {
            return new Outlook(week.revision, plans, null, List.of(refusal.detail()), "");
        }
    }

    /** Unless the form says otherwise: a month of days that have no roster. */
    private Form withDays(Scenario scenario, @Nullable Week week, Form form) {
        if (week == null || form.fields().contains("from")) {
            return form;
        }
        Days days = Proposals.freeDays(rosters.recent(scenario.id).items(), week.zone(), Period.ofMonths(1));
        return form.with("from", days.first()).with("to", days.last());
    }
}
