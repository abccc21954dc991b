package dev.cordon.format.internal.table;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.SpreadsheetText;
import dev.cordon.format.internal.Warnings;
import dev.cordon.format.internal.store.Cells;
import dev.cordon.format.internal.text.NumberWithUnit;
import dev.cordon.format.internal.text.Phrases;
import dev.cordon.format.internal.text.Spelling;
import dev.cordon.format.internal.text.Spelling.Form;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column read from text. Only when all of it has been seen is it known whether it holds numbers, whether {@code NA}
 * is a blank or a name, and whether {@code 1,234} is above a thousand.
 */
final class SpelledColumn {
    /** Columns in which {@code 0010} is a padded amount and not a code. */
    private static final Pattern AMOUNT =
            Pattern.compile("(?i)cap|kapa[zc]|cost|weight|length|time|minutes|dist|toll|price");

    /** Columns in which {@code 1:05} is a length of time and not a time of day. */
    private static final Pattern TIMED = Pattern.compile(
            "(?i)(?!.*(start|end|depart|arriv|open|clos|stamp)).*(time|duration|min|dauer|zeit|durée|cost|travel|weight).*");

    /** Columns in which numbers and words mix without any fault. */
    private static final Pattern CODES =
            Pattern.compile("(?i)(.*[^a-z])?((osm)?id|ref|name|code|zone|line|route|dir|direction|one.?way|label)");

    private static final Pattern WITH_UNIT = Pattern.compile("(?s)\\D{0,4}[0-9][0-9.,]*\\h*[^0-9\\[\\]]{0,12}");

    private final String name;
    private final Cells cells;
    private final boolean amount;
    private final Set<Form> forms = EnumSet.noneOf(Form.class);

    /** Rows that keep their text for now, in case the column turns out to be one of words. */
    private final BitSet undecided = new BitSet();

    private final BitSet ambiguousPoints = new BitSet();
    private final BitSet ambiguousCommas = new BitSet();
    /** Rows with a per cent sign, a currency or a duration; all have the unit of the first. */
    private final BitSet measured = new BitSet();

    private final boolean timed;
    private String unit = "";
    private String firstMeasure = "";
    private String firstFailed = "";
    private String firstNothing = "";
    private int failed;
    private int withUnits;
    private int numbers;
    private int words;
    private String firstWord = "";
    private String firstPoint = "";
    private String firstComma = "";

    SpelledColumn(String name, Cells cells) {
        this.name = name;
        this.cells = cells;
        this.amount = AMOUNT.matcher(name).find();
        this.timed = TIMED.matcher(name).matches();
    }

    /** Takes the cell in the given column of a table's row as the value of a node or link. */
    void put(int index, SourceTable table, Row row, int column) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            return;
        }
        String literal = table.dialect().isRecords() ? cell : SpreadsheetText.unguard(cell);
        if (!row.isTyped(column) && (table.dialect() == Dialect.VERBATIM || literal.length() != cell.length())) {
            cells.setText(index, literal);
            return;
        }
        Spelling spelling = Spelling.of(cell);
        if (spelling.form() == Form.TEXT) {
            spelling = asMeasure(index, spelling, table, row, cell);
        } else if (spelling.form() == Form.MISSING && firstNothing.isEmpty()) {
            firstNothing = example(table, row, cell);
        }
        boolean code = !amount && Spelling.isCode(cell);
        if (spelling.isNumber()) {
            numbers++;
        }
        if (row.isTyped(column) && spelling.form() != Form.TEXT) {
            cells.set(index, spelling.value(), code ? cell : "");
            return;
        }
        forms.add(spelling.form());
        switch (spelling.form()) {
            case TEXT -> firstWord = words++ == 0 ? example(table, row, cell) : firstWord;
            case AMBIGUOUS_POINT -> {
                firstPoint = firstPoint.isEmpty() ? example(table, row, cell) : firstPoint;
                ambiguousPoints.set(index);
            }
            case AMBIGUOUS_COMMA -> {
                firstComma = firstComma.isEmpty() ? example(table, row, cell) : firstComma;
                ambiguousCommas.set(index);
            }
            default -> {}
        }
        if (Spelling.isPlain(cell) && spelling.isNumber()) {
            cells.set(index, spelling.value(), code ? cell : "");
        } else if (!cell.equals("NULL") && !cell.equals("\\N")) {
            cells.set(index, spelling.value(), cell);
            undecided.set(index, spelling.form() != Form.TEXT);
        }
    }

    /** The number in a cell of text, if it has one. Otherwise notes what kind of text it is. */
    private Spelling asMeasure(int index, Spelling text, SourceTable table, Row row, String cell) {
        NumberWithUnit measure = NumberWithUnit.of(cell);
        if (measure != null
                && (unit.isEmpty() || unit.equals(measure.unit()))
                && (timed || !measure.unit().equals(NumberWithUnit.DURATION))) {
            firstMeasure = unit.isEmpty() ? example(table, row, cell) : firstMeasure;
            unit = measure.unit();
            measured.set(index);
            return measure.number();
        }
        if (Spelling.isError(cell) || (table.dialect() == Dialect.SHEET && cell.startsWith("="))) {
            firstFailed = failed++ == 0 ? example(table, row, cell) : firstFailed;
        } else if (amount && WITH_UNIT.matcher(cell).matches()) {
            withUnits++;
        }
        return text;
    }

    private static String example(SourceTable table, Row row, String cell) {
        return quote(cell) + " in " + table.unit() + " " + row.number();
    }

    private boolean holdsNumbers() {
        return words <= numbers;
    }

    /** Whether a cell of this number column is spelled as only writers of that decimal mark do. */
    boolean shows(Form mark) {
        return holdsNumbers() && forms.contains(mark);
    }

    boolean isAmbiguous() {
        return holdsNumbers() && !(ambiguousPoints.isEmpty() && ambiguousCommas.isEmpty());
    }

    boolean hasAmbiguousPoint() {
        return !ambiguousPoints.isEmpty();
    }

    /** Fixes the cells, given whether the point in {@code 1.234} and the comma in {@code 1,234} group thousands. */
    void settle(boolean pointsGroup, boolean commasGroup, String file, Warnings warnings) {
        if (!holdsNumbers()) {
            undecided.stream().forEach(index -> cells.setText(index, cells.text(index)));
            reportWords(file, warnings);
            return;
        }
        undecided.stream().forEach(index -> cells.setNumber(index, cells.number(index)));
        if (pointsGroup) {
            scale(ambiguousPoints);
        }
        if (commasGroup) {
            scale(ambiguousCommas);
        }
        if (unit.equals(NumberWithUnit.PERCENT)) {
            measured.stream()
                    .filter(index -> Double.isFinite(cells.number(index)))
                    .forEach(index -> cells.setNumber(
                            index,
                            BigDecimal.valueOf(cells.number(index))
                                    .movePointLeft(2)
                                    .doubleValue()));
        }
        String column = "%s: in the column %s, ".formatted(file, quote(name));
        if (unit.equals(NumberWithUnit.DURATION)) {
            warnings.add(
                    column + "times such as " + firstMeasure + " were read as hours:minutes, and are now minutes.");
        } else if (unit.equals(NumberWithUnit.PERCENT) && measured.cardinality() < numbers) {
            warnings.add(column + "only some cells are percentages, such as " + firstMeasure
                    + ". Those were divided by 100.");
        }
        if (!firstNothing.isEmpty()
                && name.toLowerCase(Locale.ROOT).matches("(.*[^a-z])?[ck]ap(a[cz]i[td].*|[^a-z].*)?")) {
            warnings.add(column + "cells such as " + firstNothing
                    + " were read as empty, and an empty capacity has no limit." + " Write 0 to close a place.");
        }
        reportWords(file, warnings);
    }

    /** Points out text where numbers belong: among numbers, in place of a formula's result, or an amount with its unit. */
    private void reportWords(String file, Warnings warnings) {
        if (failed > 0) {
            warnings.add(
                    "%s: in the column %s, a formula has failed or has no result in %s of the cells, such as %s. A scenario cannot use the column until they are mended."
                            .formatted(file, quote(name), Phrases.grouped(failed), firstFailed));
        } else if (words > 0 && !CODES.matcher(name).matches() && (holdsNumbers() || 2 * withUnits > words)) {
            warnings.add(("%s: the column %s holds numbers, but text in %s of its cells, such as %s. To use it in a"
                            + " scenario, remove units and words, or leave those cells empty.")
                    .formatted(file, quote(name), Phrases.grouped(words), firstWord));
        }
    }

    private void scale(BitSet rows) {
        rows.stream().forEach(index -> cells.setNumber(index, Spelling.asThousands(cells.number(index))));
    }

    /** Says how the ambiguous cells were read. */
    void reportGuess(boolean pointsGroup, boolean commasGroup, String file, Warnings warnings) {
        boolean comma = !ambiguousCommas.isEmpty();
        warnings.add(("%s: in the column %s, %s is ambiguous. Its %s was read as %s; if that is wrong, set the"
                        + " decimal mark (decimal=%s).")
                .formatted(
                        file,
                        quote(name),
                        comma ? firstComma : firstPoint,
                        comma ? "comma" : "point",
                        (comma ? commasGroup : pointsGroup) ? "a thousands separator" : "a decimal mark",
                        (comma ? commasGroup : !pointsGroup) ? "comma" : "point"));
    }

    boolean hasAmbiguousComma() {
        return !ambiguousCommas.isEmpty();
    }
}
