package dev.cordon.roster;

import dev.cordon.download.Download;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.OpenRoster.Post;
import dev.cordon.roster.OpenRoster.Shift;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A roster as iCalendar (RFC 5545), an event a shift, for the whole team or for one crew. Times are in UTC, so no reader's zone rules can move them. The
 * libraries for this format build a whole calendar in memory; these few kinds of line are streamed.
 */
final class RosterCalendar {
    static final String TYPE = "text/calendar; charset=UTF-8";

    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);
    private static final int BYTES_A_LINE = 75;

    private final OpenRoster roster;
    /** Its index, or null for the whole team. */
    private final @Nullable Integer crew;

    private final Writer out;
    private int lineBytes;

    private RosterCalendar(OpenRoster roster, @Nullable Integer crew, OutputStream stream) {
        this.roster = roster;
        this.crew = crew;
        this.out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    static Download of(OpenRoster roster, @Nullable Integer crewNumber) {
        Integer crew = crewNumber == null ? null : roster.crew(crewNumber);
        return new Download(
                crew == null ? "ics" : "crew-" + crewNumber + ".ics",
                TYPE,
                out -> new RosterCalendar(roster, crew, out).write());
    }

    private void write() throws IOException {
        line("BEGIN:VCALENDAR");
        line("VERSION:2.0");
        line("PRODID:-//Cordon//Roster//EN");
        line("X-WR-CALNAME:"
                + escaped((crew == null ? "" : roster.crews().get(crew) + ": ")
                        + roster.row().title()));
        for (Shift shift : roster.shifts()) {
            event(shift);
        }
        line("END:VCALENDAR");
        out.flush();
    }

    private void event(Shift shift) throws IOException {
        Roster row = roster.row();
        List<Post> posts = roster.posts(shift).stream()
                .filter(post -> crew == null || post.crew().equals(row.crews[crew]))
                .toList();
        Briefing only =
                posts.size() == 1 ? Briefing.to(roster.names(), posts.get(0).element()) : null;
        String what = posts.isEmpty()
                ? "no inspection"
                : crew != null && only != null ? only.title() : Wording.counted(posts.size(), "checkpoint");
        line("BEGIN:VEVENT");
        line("UID:" + row.id + "-" + shift.number() + (crew == null ? "" : "-crew-" + (crew + 1)));
        line("DTSTAMP:" + UTC.format(row.createdAt));
        line("DTSTART:" + UTC.format(shift.start()));
        line("DTEND:" + UTC.format(shift.end()));
        line("CLASS:CONFIDENTIAL");
        line("SUMMARY:" + escaped((row.seeded() ? "Seeded, unfit for real use. " : "") + shift.name() + ": " + what));
        if (only != null) {
            location(only);
        }
        append("DESCRIPTION:" + escaped((row.seeded() ? Roster.SEEDED + "\n" : "") + row.title()));
        for (Post post : posts) {
            Briefing to = Briefing.to(roster.names(), post.element());
            String where = to.details().stream().map(detail -> ". " + detail).collect(Collectors.joining());
            append(escaped("\n" + (post.crew().isEmpty() ? "" : post.crew() + ": ") + "Inspect " + to.title() + where));
        }
        String credit = roster.result().network().credit();
        line(posts.isEmpty() || credit.isEmpty() ? "" : escaped("\n" + credit));
        line("END:VEVENT");
    }

    /** An event has one location, so a shift with several places has theirs in its description alone. */
    private void location(Briefing to) throws IOException {
        line("LOCATION:" + escaped(to.start().isEmpty() ? to.title() : to.start()));
        Spot position = to.position();
        if (position != null) {
            line("GEO:" + position.degrees().replace(", ", ";"));
        }
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cntrl}", " ");
    }

    private void line(String rest) throws IOException {
        append(rest);
        out.write("\r\n");
        lineBytes = 0;
    }

    /** Folds the line where it grows too long, never inside a character. */
    private void append(String text) throws IOException {
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int bytes = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
            if (lineBytes + bytes > BYTES_A_LINE) {
                out.write("\r\n ");
                lineBytes = 1;
            }
            out.write(text, at, Character.charCount(character));
            lineBytes += bytes;
            at += Character.charCount(character);
        }
    }
}
