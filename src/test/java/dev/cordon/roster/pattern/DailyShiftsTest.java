package dev.cordon.roster.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.roster.pattern.DailyShifts.Slot;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DailyShiftsTest {
    @ParameterizedTest
    @CsvSource({
        "Europe/Brussels, 2027-03-27, 2027-03-27T21:00:00Z, 420",
        "Europe/Brussels, 2027-10-30, 2027-10-30T20:00:00Z, 540",
        "America/New_York, 2027-03-13, 2027-03-14T03:00:00Z, 420",
        "Australia/Lord_Howe, 2027-10-02, 2027-10-02T11:30:00Z, 450"
    })
    void aNightShiftKeepsItsTimesWhenTheClocksChange(String zone, LocalDate day, Instant start, int minutes) {
        Span night = DailyShifts.checked(zone, DailyShifts.DEFAULT.slots())
                .spans(new Days(day, day))
                .get(2);

        assertThat(night.start()).isEqualTo(start);
        assertThat(Duration.between(night.start(), night.end())).hasMinutes(minutes);
    }

    /** Samoa skipped the whole of 30 December 2011. */
    @ParameterizedTest
    @ValueSource(strings = {"Europe/Brussels", "America/Sao_Paulo", "Pacific/Apia"})
    void shiftsThatChangeInsideASkippedOrRepeatedHourLeaveNoGapAndNoOverlap(String zone) {
        List<Slot> slots = List.of(
                new Slot("d", "02:40", "24:00"),
                new Slot("a", "0:00", "00:30"),
                new Slot("b", "00:30", "02:10"),
                new Slot("c", "02:10", "02:40"));
        List<Span> spans =
                DailyShifts.checked(zone, slots).spans(new Days(LocalDate.of(2011, 1, 1), LocalDate.of(2011, 12, 31)));

        assertThat(spans.size()).isBetween(4 * 363, 4 * 365 - 1);
        for (int at = 1; at < spans.size(); at++) {
            assertThat(spans.get(at).start())
                    .isEqualTo(spans.get(at - 1).end())
                    .isBefore(spans.get(at).end());
        }
    }

    @Test
    void faultsAreNamed() {
        Slot day = new Slot("Day", "08:00", "16:00");

        assertThatThrownBy(() -> DailyShifts.checked("Europe/Atlantis", List.of(day)))
                .hasMessageContaining("Europe/Atlantis");
        assertThatThrownBy(() -> DailyShifts.checked("UTC", List.of())).hasMessageContaining("0 shifts");
        assertThatThrownBy(() -> DailyShifts.checked("UTC", List.of(day, day))).hasMessageContaining("Two shifts");
        assertThatThrownBy(() -> DailyShifts.checked("UTC", List.of(day, new Slot("Late", "16:00", "25:00"))))
                .hasMessageContaining("Shift 2: the end \"25:00\"");
    }
}
