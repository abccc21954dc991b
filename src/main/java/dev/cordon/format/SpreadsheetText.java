package dev.cordon.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.cordon.format.internal.text.NumberWithUnit;
import dev.cordon.format.internal.text.Padding;
import dev.cordon.format.internal.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Keeps users' text from running as a formula when a spreadsheet opens a CSV file.
 *
 * <p>A guarded cell starts with an apostrophe. Text that already looks guarded gets one more, so that {@link #unguard}
 * always gives back exactly what was guarded.
 */
public final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final String REMARK_STARTS = "#%`|:";

    /** An invisible character that keeps blanks at the end of a cell from being taken for padding. */
    private static final char WORD_JOINER = '\u2060';

    private SpreadsheetText() {}

    /** Starts a CSV file that spreadsheets open as UTF-8. The caller guards its cells, and flushes it. */
    public static CsvWriter csvWriter(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write('\ufeff');
        return CsvWriter.builder()
                .quoteStrategy(new QuoteStrategy() {
                    /** A spreadsheet set to other delimiters must not find a formula in the middle of a cell. */
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
                    }
                })
                .build(text);
    }

    /** The text as a CSV cell that no spreadsheet evaluates. Pass only text: a negative number needs no guard. */
    public static String guard(String text) {
        return escape(text, false);
    }

    /** The text that {@link #guard} was given. */
    public static String unguard(String cell) {
        if (cell.isEmpty()) {
            return cell;
        }
        String text = cell.charAt(cell.length() - 1) == WORD_JOINER ? cell.substring(0, cell.length() - 1) : cell;
        return text.startsWith("'") && isMistakable(withoutApostrophes(text)) ? text.substring(1) : text;
    }

    /** As {@link #guard}, and text such as "NA" or "1,234" is also kept from being read as a blank or a number. */
    public static String guardValue(String text) {
        return escape(text, true);
    }

    private static String escape(String text, boolean value) {
        if (text.isEmpty()) {
            return text;
        }
        String core = withoutApostrophes(text);
        boolean guarded = (value || core.length() < text.length()) ? isMistakable(core) : isActive(core);
        char last = text.charAt(text.length() - 1);
        return (guarded ? "'" : "")
                + text
                + (Padding.is(last) || last == WORD_JOINER ? String.valueOf(WORD_JOINER) : "");
    }

    private static boolean isActive(String core) {
        return !core.isEmpty() && (FORMULA_STARTS.indexOf(core.charAt(0)) >= 0 || Padding.is(core.charAt(0)));
    }

    private static boolean isMistakable(String core) {
        return !core.isEmpty()
                && (isActive(core)
                        || REMARK_STARTS.indexOf(core.charAt(0)) >= 0
                        || Spelling.of(core).form() != Spelling.Form.TEXT
                        || NumberWithUnit.of(core) != null);
    }

    private static String withoutApostrophes(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return text.substring(start);
    }
}
