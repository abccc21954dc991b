package dev.cordon.format.internal.table.direction;

import dev.cordon.format.Numbers;
import dev.cordon.format.internal.text.Spelling;
import java.util.Locale;

/** Under which name the values in a column of directions are compared. */
final class DirectionKeys {
    static final String EMPTY = "(empty)";

    private DirectionKeys() {}

    /** The same for "Yes" and "YES", for 1 and 1.0, and for an empty cell and NULL. */
    static String of(String text) {
        Spelling spelling = Spelling.of(text);
        if (spelling.form() == Spelling.Form.MISSING) {
            return EMPTY;
        }
        return spelling.isNumber() ? Numbers.format(spelling.value()) : text.toLowerCase(Locale.ROOT);
    }
}
