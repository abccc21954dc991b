package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.TripOption;
import dev.cordon.format.internal.table.Dialect;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.SourceTable;
import dev.cordon.format.internal.text.NumberWithUnit;
import dev.cordon.format.internal.text.Spelling;
import dev.cordon.format.internal.text.Spelling.Form;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Reads the counts and fares of one table. Whether {@code 1,234} is above a thousand is known only once every cell has
 * been seen, so such cells are read as decimals and corrected at the end.
 */
final class Amounts {
    /** One column of amounts, or all the cells of a matrix. */
    final class Series {
        private final String what;
        private final BitSet points = new BitSet();
        private final BitSet commas = new BitSet();

        private Series(String what) {
            this.what = what;
        }

        /** The cell's amount, or NaN if it is empty. An amount above 0 is taken to be kept under this number. */
        double read(Row row, int column, int number) {
            String cell = row.cell(column);
            if (cell.isEmpty() || cell.equals("0")) {
                return cell.isEmpty() ? Double.NaN : 0;
            }
            Spelling spelling = Spelling.of(cell);
            NumberWithUnit measure = spelling.form() == Form.TEXT ? NumberWithUnit.of(cell) : null;
            if (measure != null
                    && !List.of(NumberWithUnit.PERCENT, NumberWithUnit.DURATION).contains(measure.unit())) {
                spelling = measure.number();
            }
            Supplier<String> place = () -> "the %s %s in column %d".formatted(what, quote(cell), column + 1);
            if (spelling.form() == Form.TEXT || cell.startsWith("#")) {
                throw new FormatException(
                        place.get() + " is not a number. Write digits without a unit, or leave the cell empty.");
            }
            if (!row.isTyped(column)) {
                forms.add(spelling.form());
                if (spelling.form() == Form.AMBIGUOUS_POINT || spelling.form() == Form.AMBIGUOUS_COMMA) {
                    (spelling.form() == Form.AMBIGUOUS_POINT ? points : commas).set(number);
                    examples.computeIfAbsent(spelling.form(), form -> quote(cell) + " in row " + row.number());
                }
            }
            return ListedPairs.checked(spelling.value(), place);
        }

        /** The amount that was read under this number, corrected. Only after {@link #settle}. */
        double settled(int number, double amount) {
            boolean thousands = (pointsGroup && points.get(number)) || (commasGroup && commas.get(number));
            return thousands ? Spelling.asThousands(amount) : amount;
        }
    }

    private final SourceTable table;
    private final TripReading reading;
    private final Set<Form> forms = EnumSet.noneOf(Form.class);
    private final Map<Form, String> examples = new EnumMap<>(Form.class);
    private boolean pointsGroup;
    private boolean commasGroup;

    Amounts(SourceTable table, TripReading reading) {
        this.table = table;
        this.reading = reading;
        reading.setting(TripOption.DECIMAL, "");
    }

    /** {@code what} is the amount's name in messages. */
    Series series(String what) {
        return new Series(what);
    }

    /** The user's word decides, and then the table's other cells. A mere guess is reported. */
    void settle() {
        boolean point = forms.contains(Form.POINT);
        boolean comma = forms.contains(Form.COMMA);
        String mark = reading.setting(TripOption.DECIMAL, point == comma ? "" : point ? "point" : "comma");
        boolean semicolons = table.dialect() == Dialect.SEMICOLON;
        pointsGroup = mark.equals("comma");
        commasGroup = mark.equals("point") || (mark.isEmpty() && !semicolons);
        if (mark.isEmpty()) {
            report(Form.AMBIGUOUS_COMMA, "comma", commasGroup, commasGroup ? "comma" : "point");
            report(Form.AMBIGUOUS_POINT, "point", false, "comma");
        }
    }

    private void report(Form form, String sign, boolean groups, String otherMark) {
        if (examples.containsKey(form)) {
            reading.warnings.add(
                    "%s: %s is ambiguous. Its %s was read as %s; if that is wrong, set the decimal mark (decimal=%s)."
                            .formatted(
                                    table.name(),
                                    examples.get(form),
                                    sign,
                                    groups ? "a thousands separator" : "a decimal mark",
                                    otherMark));
        }
    }
}
