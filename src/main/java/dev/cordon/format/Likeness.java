package dev.cordon.format;

import dev.cordon.format.internal.text.NameLikeness;

/** How alike two names are, by the measure with which an import suggests a node for a misspelt place. */
public final class Likeness {
    private Likeness() {}

    /** From 0, for names that are not alike, to 1. Both are in lower case and without punctuation. */
    public static double of(String typed, String name) {
        return NameLikeness.of(typed, name, name);
    }
}
