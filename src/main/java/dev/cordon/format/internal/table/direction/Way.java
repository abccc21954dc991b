package dev.cordon.format.internal.table.direction;

import dev.cordon.format.ImportOption;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a value in a column of directions means for its link. */
public enum Way {
    /** From the link's first end to its second. */
    FORWARD("forward"),
    BACKWARD("backward"),
    BOTH("two-way"),
    /** Not at all, so that its row is left out. */
    CLOSED("closed");

    private static final Pattern ENTRY =
            Pattern.compile("(?is)\\G(.*?)=\\s*(forward|backward|two-way|closed)\\s*(?:,|$)");

    /** Its name in {@link ImportOption#DIRECTION_VALUES}. */
    public final String word;

    Way(String word) {
        this.word = word;
    }

    /** Reads a list such as {@code 0=two-way,-1=backward}. Null if the text is no such list. */
    public static @Nullable Map<String, Way> meanings(String list) {
        Map<String, Way> meanings = new HashMap<>();
        Matcher entry = ENTRY.matcher(list);
        int end = 0;
        while (entry.find()) {
            end = entry.end();
            for (Way way : values()) {
                if (way.word.equalsIgnoreCase(entry.group(2))) {
                    meanings.put(DirectionKeys.of(entry.group(1).strip()), way);
                }
            }
        }
        return end == list.length() ? meanings : null;
    }
}
