package dev.cordon.roster.print;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** The lines of an iCalendar file (RFC 5545). The libraries for this format build a whole calendar as objects first. */
final class CalendarText {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);
    private static final int BYTES_A_LINE = 75;

    private final StringBuilder out = new StringBuilder();

    /** Folds the line where it grows too long, never inside a character. */
    CalendarText line(String text) {
        int lineBytes = 0;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int bytes = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
            if (lineBytes + bytes > BYTES_A_LINE) {
                out.append("\r\n ");
                lineBytes = 1;
            }
            out.appendCodePoint(character);
            lineBytes += bytes;
            at += Character.charCount(character);
        }
        out.append("\r\n");
        return this;
    }

    CalendarText text(String property, String text) {
        return line(property + ":"
                + text.replaceAll("[\\\\;,]", "\\\\$0")
                        .replaceAll("\\R", "\\\\n")
                        .replaceAll("\\p{Cntrl}", " "));
    }

    /** In UTC, so that no reader's zone rules can move it. */
    CalendarText time(String property, Instant time) {
        return line(property + ":" + UTC.format(time));
    }

    byte[] bytes() {
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }
}
