package dev.cordon.roster;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a planner tells the crews beside their places. Unlike the draw, it can be changed. */
@Entity
public class RosterNotes extends Owned {
    private static final int LONGEST_NOTE = 1000;
    private static final int LONGEST_OTHER = 300;

    public UUID rosterId;
    public String note = "";

    /** Whom to call. */
    public String contact = "";

    /** JSON: a text for each of some element ids. */
    public String places = "{}";

    /** Raised by each edit, which also tells a calendar that its events have changed. */
    public int revision;

    public String editor = "";

    public Map<String, String> placeNotes() {
        Map<String, String> notes = new LinkedHashMap<>();
        JsonText.read(places, ObjectNode.class)
                .properties()
                .forEach(entry -> notes.put(entry.getKey(), entry.getValue().asText()));
        return notes;
    }

    /** Refuses a text that is too long for a sheet. An empty note of a place is dropped. */
    public void write(@Nullable String newNote, @Nullable String newContact, Map<String, String> placeNotes) {
        note = checked(newNote, LONGEST_NOTE, "note", "The note");
        contact = checked(newContact, LONGEST_OTHER, "contact", "Whom to call");
        Map<String, String> kept = new TreeMap<>();
        placeNotes.forEach(
                (id, text) -> kept.put(id, checked(text, LONGEST_OTHER, "places." + id, "The note of " + id)));
        kept.values().removeIf(String::isEmpty);
        places = JsonText.write(kept);
    }

    static String checked(@Nullable String typed, int longest, String field, String what) {
        String text =
                typed == null ? "" : typed.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        if (text.length() > longest) {
            throw Refusal.invalid(
                    field, "%s has %d characters. Shorten it to %d.".formatted(what, text.length(), longest));
        }
        return text;
    }
}
