package dev.cordon.format;

import static dev.cordon.format.FormatException.quote;

/** The gate through which all of a network's text passes: it counts the characters and refuses broken ones. */
final class TextBudget {
    private long characters;

    String admit(String text) {
        characters += text.length();
        Limits.check(text.length(), Limits.CELL_CHARACTERS, "characters in one cell");
        Limits.check(characters, Limits.CHARACTERS, "characters of text");
        int at = 0;
        while (at < text.length()) {
            int point = text.codePointAt(at);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                throw new FormatException(quote(text) + " holds a broken character. Type the text again.");
            }
            at += Character.charCount(point);
        }
        return text;
    }
}
