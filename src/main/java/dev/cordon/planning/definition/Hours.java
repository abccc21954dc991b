package dev.cordon.planning.definition;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.format.TripData;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The hours of a trip table that count: from one hour up to, and without, another. */
public record Hours(int from, int until) {
    private static final Pattern TYPED = Pattern.compile("(\\d{1,2})(?::00)?\\s*(?:[-–]|to)\\s*(\\d{1,2})(?::00)?");

    /** Reads a scenario's {@code [from, until]}. */
    static Hours of(Field field) {
        List<Field> ends = field.list("two hours");
        if (ends.size() != 2
                || !ends.stream()
                        .allMatch(end -> end.node().canConvertToExactIntegral()
                                && end.node().canConvertToInt())) {
            throw field.wrong("two whole hours, such as [7, 10]");
        }
        return checked(ends.get(0).node().intValue(), ends.get(1).node().intValue(), field.path());
    }

    /** Reads a form's text, such as "7-10". Null if it is blank. */
    public static @Nullable Hours typed(String text, String field) {
        Matcher ends = TYPED.matcher(text.strip());
        if (text.isBlank()) {
            return null;
        } else if (!ends.matches()) {
            throw Refusal.invalid(
                    field,
                    "The hours \"%s\" cannot be read. Write whole hours, like 7-10."
                            .formatted(Titles.fitted(text.strip(), 40)));
        }
        return checked(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)), field);
    }

    private static Hours checked(int from, int until, String field) {
        if (from < 0 || until <= from || until > TripData.HOURS) {
            throw Refusal.invalid(
                    field,
                    "The hours from %d until %d are no range within 0 to 48. Put the earlier first, and count on past midnight: 22-30 ends at 06:00."
                            .formatted(from, until));
        }
        return new Hours(from, until);
    }

    /** The travellers whom one might expect these hours to include, and whom they do not. */
    List<String> leftOut(TripData table) {
        List<String> warnings = new ArrayList<>();
        double untimed = table.travellers(hour -> hour == TripData.NO_HOUR);
        if (untimed > 0) {
            warnings.add("The trip table gives no hour for %s, who are left out."
                    .formatted(Wording.counted(untimed, "traveller")));
        }
        double early = table.travellers(hour -> hour >= 0 && hour < from && hour + 24 >= from && hour + 24 < until);
        if (early > 0) {
            warnings.add(
                    "The hours %s leave out %s whom the trip table lists under the same times of day as %d-%d. To count them, add 24 to their hours in the file."
                            .formatted(
                                    text(),
                                    Wording.counted(early, "traveller"),
                                    Math.max(0, from - 24),
                                    Math.min(from, until - 24)));
        }
        return warnings;
    }

    public void putInto(ObjectNode family) {
        family.putArray("hours").add(from).add(until);
    }

    /** As {@link #typed} reads it. */
    public String text() {
        return from + "-" + until;
    }
}
