package dev.cordon.roster.print;

import dev.cordon.download.Download;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.Duty;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Roster;
import dev.cordon.roster.RosterNotes;
import dev.cordon.roster.Shift;
import dev.cordon.roster.Step;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A roster as a calendar with an event for each shift, for the whole team or for one crew. An event keeps its UID for good, so a later file
 * replaces or cancels it. No event has a CLASS: shared calendars show a confidential one as just "busy", also to the crew that it is for.
 */
public final class RosterCalendar {
    public static final String TYPE = "text/calendar; charset=UTF-8";

    /** The largest file that Google Calendar imports. */
    private static final int MOST_BYTES = 1_000_000;

    private static final byte[] END = new CalendarText().line("END:VCALENDAR").bytes();

    private final OpenRoster roster;

    /** Its index, or null for the whole team. */
    private final @Nullable Integer crew;

    private final String extension;
    private final byte[] start;

    public RosterCalendar(OpenRoster roster, @Nullable Integer crewNumber) {
        this.roster = roster;
        this.crew = crewNumber == null ? null : roster.crew(crewNumber);
        this.extension = crewNumber == null ? "" : "crew-" + crewNumber + ".";
        this.start = new CalendarText()
                .line("BEGIN:VCALENDAR")
                .line("VERSION:2.0")
                .line("PRODID:-//Cordon//Roster//EN")
                .text(
                        "X-WR-CALNAME",
                        (crew == null ? "" : roster.crews().get(crew) + ": ")
                                + roster.row().title())
                .bytes();
    }

    /** A brief calendar leaves out the moves, the breaks and the places' details. */
    private boolean fits(boolean briefly) {
        long size = (long) start.length + END.length;
        for (Iterator<byte[]> events = events(briefly); size < MOST_BYTES && events.hasNext(); ) {
            size += events.next().length;
        }
        return size < MOST_BYTES;
    }

    /** One file, however large. That of all crews is brief where only that makes it fit. */
    public Download whole() {
        return oneFile(crew == null && !fits(false) && fits(true));
    }

    private Download oneFile(boolean briefly) {
        return new Download(extension + "ics", TYPE, out -> {
            out.write(start);
            for (Iterator<byte[]> events = events(briefly); events.hasNext(); ) {
                out.write(events.next());
            }
            out.write(END);
        });
    }

    /** A zip of files that are each small enough to import, in order of time and with every detail. */
    public Download inParts() {
        return new Download(extension + "ics.zip", "application/zip", out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            long size = 0;
            int part = 0;
            for (Iterator<byte[]> events = events(false); events.hasNext(); ) {
                byte[] event = events.next();
                if (part == 0 || size + event.length >= MOST_BYTES) {
                    if (part > 0) {
                        zip.write(END);
                    }
                    zip.putNextEntry(new ZipEntry("roster-%d-%spart-%02d.ics"
                            .formatted(roster.row().number, extension.replace('.', '-'), ++part)));
                    zip.write(start);
                    size = (long) start.length + END.length;
                }
                zip.write(event);
                size += event.length;
            }
            if (part > 0) {
                zip.write(END);
            }
            zip.finish();
        });
    }

    /** One file if that can be imported, and otherwise the parts. */
    public Download importable() {
        if (fits(false)) {
            return oneFile(false);
        }
        return crew == null && fits(true) ? oneFile(true) : inParts();
    }

    private Iterator<byte[]> events(boolean briefly) {
        return roster.shifts().stream()
                .filter(shift -> crew == null || roster.concerns(crew, shift))
                .map(shift -> event(shift, briefly))
                .iterator();
    }

    private byte[] event(Shift shift, boolean briefly) {
        Roster row = roster.row();
        List<Duty> duties =
                crew == null ? shift.duties() : shift.duty(crew).stream().toList();
        List<Step> posts =
                duties.stream().flatMap(duty -> duty.posts().stream()).toList();
        boolean cancelled = crew == null ? shift.deserted() : !shift.hasOnDuty(crew);
        CalendarText event = new CalendarText()
                .line("BEGIN:VEVENT")
                .line("UID:" + row.id + "-" + shift.number() + (crew == null ? "" : "-crew-" + (crew + 1)))
                .time("DTSTAMP", shift.row().createdAt)
                .line("SEQUENCE:" + (shift.row().revision + roster.notes().revision))
                .time("DTSTART", shift.row().startsAt)
                .time("DTEND", shift.row().endsAt)
                .text(
                        "SUMMARY",
                        (row.seeded() ? "Seeded, unfit for real use. " : "") + shift.name() + ": "
                                + (cancelled ? "cancelled" : what(shift, posts)));
        if (cancelled) {
            event.line("STATUS:CANCELLED");
        }
        if (cancelled || (posts.isEmpty() && !shift.pending())) {
            event.line("TRANSP:TRANSPARENT");
        }
        if (posts.size() == 1 || (crew != null && !posts.isEmpty())) {
            location(event, Briefing.to(shift.names(), posts.get(0).element()));
        }
        return event.text("DESCRIPTION", description(shift, duties, briefly))
                .line("END:VEVENT")
                .bytes();
    }

    private String what(Shift shift, List<Step> posts) {
        int[] places = posts.stream().mapToInt(Step::element).distinct().toArray();
        if (places.length == 0) {
            return shift.pending() ? "places to follow" : "no inspection";
        } else if (crew == null) {
            return Wording.counted(places.length, "checkpoint");
        }
        return places.length == 1
                ? shift.names().title(places[0])
                : IntStream.of(places).mapToObj(shift.names()::shortest).collect(Collectors.joining(", then "));
    }

    private String description(Shift shift, List<Duty> duties, boolean briefly) {
        RosterNotes notes = roster.notes();
        List<String> lines = new ArrayList<>(List.of(
                roster.row().seeded() ? Roster.SEEDED : "",
                briefly ? "" : roster.row().title()));
        boolean timed = !roster.row().allOnCall();
        for (Duty duty : duties) {
            String who = duty.crewName().isEmpty() || (crew != null && timed) ? "" : duty.crewName() + ": ";
            if (briefly) {
                duty.posts()
                        .forEach(post -> lines.add(who
                                + (timed ? shift.clock(post.start()) + " " : "")
                                + shift.names().title(post.element())));
            } else {
                Instruction.of(roster, shift, duty)
                        .forEach(step -> lines.add(who + (timed ? step.step().clock() + " " : "") + step.line()));
            }
        }
        if (duties.stream().anyMatch(duty -> !duty.steps().isEmpty())) {
            lines.add(briefly ? "" : notes.note);
            lines.add(notes.contact.isEmpty() ? "" : "Call: " + notes.contact);
            lines.add(shift.result().network().credit());
        }
        lines.removeIf(String::isEmpty);
        return String.join("\n", lines);
    }

    /** An event has one location: where the crew goes first. A shift with several crews has their places in its description alone. */
    private static void location(CalendarText event, Briefing to) {
        event.text("LOCATION", to.start().isEmpty() ? to.title() : to.start());
        Spot position = to.position();
        if (position != null) {
            event.line("GEO:" + position.degrees().replace(", ", ";"));
        }
    }
}
