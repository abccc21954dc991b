package dev.cordon.roster;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Form;
import dev.cordon.result.OpenResult;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.ShiftPattern;
import dev.cordon.roster.pattern.ShiftPatterns;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;

/** Proposes rosters on behalf of the caller. Templates reach this as {@code inject:proposals}. */
@Named
@ApplicationScoped
public class Proposals {
    private static final Period WEEK = Period.ofWeeks(1);

    private final Rosters rosters;

    private final ShiftPatterns patterns;

    Proposals(Rosters rosters, ShiftPatterns patterns) {
        this.rosters = rosters;

        this.patterns = patterns;
    }

    /** What one click would draw. {@code earlier} are the scenario's latest rosters. */
    public Proposal usual(OpenResult result, Items<Roster> earlier) {
        ShiftPattern pattern = patterns.of(result.row().teamId);
        DailyShifts daily = pattern.daily();
        return Proposal.of(
                result, freeDays(earlier.items(), daily.zone(), WEEK), daily, List.of(pattern.crews), null, false);
    }

    /** What a form asks for. Each field that it leaves empty is as usual. */
    Proposal of(OpenResult result, Form form) {
        ShiftPattern pattern = patterns.of(result.row().teamId);
        String local = form.value("localZone");
        DailyShifts daily = pattern.daily(ZoneId.getAvailableZoneIds().contains(local) ? ZoneId.of(local) : null);
        Days days = form.fields().contains("from") || form.fields().contains("to")
                ? Days.ofRoster(form.value("from"), form.value("to"))
                : freeDays(rosters.recent(result.row().scenarioId).items(), daily.zone(), WEEK);
        List<String> typed = Crews.typed(form.value("crews"), List.of(pattern.crews));
        return Proposal.of(
                result,
                days,
                daily,
                typed.isEmpty() ? List.of(pattern.crews) : typed,
                form.whole("blocks", "Blocks"),
                form.is("extraCrews", true));
    }

    /** From the first day after today that no real roster covers, for this long or until the next such roster. Today's shifts may have begun. */
    public static Days freeDays(List<Roster> earlier, ZoneId zone, Period length) {
        LocalDate first = LocalDate.now(zone).plusDays(1);
        for (Roster roster : earlier.stream()
                .filter(roster -> !roster.seeded())
                .sorted(Comparator.comparing(roster -> roster.firstDay))
                .toList()) {
            if (roster.days().contains(first)) {
                first = roster.lastDay.plusDays(1);
            } else if (roster.firstDay.isAfter(first) && roster.firstDay.isBefore(first.plus(length))) {
                return new Days(first, roster.firstDay.minusDays(1));
            }
        }
        return new Days(first, first.plus(length).minusDays(1));
    }
}
