package dev.cordon.roster;

import dev.cordon.planning.question.Answered;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.print.Instruction;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One day of a roster, with every step of every duty. */
public record DayView(OpenRoster roster, LocalDate date, List<Shift> shifts) {
    /** Of a shift without crews, a page shows so many places. */
    private static final int MOST_DUTIES = 1000;

    public record DutyView(Duty duty, List<Instruction> instructions) {}

    public String label() {
        return Days.DAY.format(date);
    }

    public @Nullable LocalDate before() {
        return date.equals(roster.row().firstDay) ? null : date.minusDays(1);
    }

    public @Nullable LocalDate after() {
        return date.equals(roster.row().lastDay) ? null : date.plusDays(1);
    }

    public List<DutyView> duties(Shift shift) {
        return shift.duties().stream()
                .limit(MOST_DUTIES)
                .map(duty -> new DutyView(duty, Instruction.of(roster, shift, duty)))
                .toList();
    }

    /** Whether this is the crew's first shift of the day, to which the grid leads. */
    public boolean isFirstOf(int crew, Shift shift) {
        return shifts.stream().noneMatch(other -> other.number() < shift.number() && other.hasOnDuty(crew));
    }

    public boolean isCutShort(Shift shift) {
        return roster.crews().isEmpty() && shift.elements().length > MOST_DUTIES;
    }

    public String guarantee(Shift shift) {
        if (shift.deserted() || shift.pending()) {
            return shift.pending()
                    ? "It waits for a plan for the crews that are left"
                    : "No crew is left, so it is unguarded";
        }
        Answered answered = shift.result().answered();
        return answered.presenter().guarantee(answered).text();
    }

    /** The draws that absences replaced, without those that only waited for a plan. */
    public List<Shift> replaced(Shift shift) {
        return roster.earlier(shift).stream().filter(draw -> !draw.pending()).toList();
    }

    /** The absences that changed this shift. */
    public List<String> absences(Shift shift) {
        return roster.earlier(shift).stream()
                .map(roster::replacedBy)
                .distinct()
                .map(roster::describe)
                .toList();
    }
}
