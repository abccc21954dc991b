package dev.cordon.format.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How likely it is that a name in a table stands for a node's name: as a slip of the pen, a part, or an abbreviation. */
public final class NameLikeness {
    private static final int LONGEST = 80;
    private static final int LONGEST_ABBREVIATION = 4;

    private NameLikeness() {}

    /**
     * From 0, for names that are not alike, to 1. Both are in lower case and without punctuation.
     *
     * @param other starts with # if it is a number, which is like nothing but itself
     * @param written the other name as it was written, for its initials
     */
    public static double of(String wanted, String other, String written) {
        if (wanted.isEmpty() || other.startsWith("#") || Math.max(wanted.length(), other.length()) > LONGEST) {
            return 0;
        }
        int shorter = Math.min(wanted.length(), other.length());
        int longer = Math.max(wanted.length(), other.length());
        int slips = shorter / 4;
        if (longer - shorter <= slips && edits(wanted, other) <= slips) {
            return 1 - 0.5 * edits(wanted, other) / longer;
        }
        boolean contained = other.startsWith(wanted)
                || (shorter > LONGEST_ABBREVIATION && (other.contains(wanted) || wanted.contains(other)));
        if (contained && shorter > 1) {
            return 0.5 + 0.3 * shorter / longer;
        } else if (wanted.length() > LONGEST_ABBREVIATION
                || wanted.length() < 2
                || wanted.charAt(0) != other.charAt(0)) {
            return 0;
        }
        return initials(written).startsWith(wanted)
                ? 0.7
                : isSpreadOver(wanted, other) ? 0.2 + 0.2 * shorter / longer : 0;
    }

    private static String initials(String name) {
        return Arrays.stream(name.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
    }

    private static boolean isSpreadOver(String letters, String name) {
        int found = 0;
        for (int at = 0; at < name.length() && found < letters.length(); at++) {
            found += name.charAt(at) == letters.charAt(found) ? 1 : 0;
        }
        return found == letters.length();
    }

    /** Levenshtein's distance. */
    private static int edits(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= other.length(); j++) {
                int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
