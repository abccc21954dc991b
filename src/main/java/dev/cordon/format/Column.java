package dev.cordon.format;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.internal.store.Cells;
import dev.cordon.format.internal.store.Texts;
import dev.cordon.format.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A named column of the nodes or of the links. A cell is empty, a number or text.
 *
 * <p>A number may keep its spelling: the cell {@code 007} has the number 7 and the text "007".
 */
public final class Column {

    private static final Pattern PER_LANE = Pattern.compile("(?i)cap.*(per.?lane|/ ?(lane|ln))|lane.?cap|[vp]c?phpl");

    private final String name;
    private final double[] numbers;
    private final Texts texts;
    private final boolean hasTotalBeside;
    private final boolean numeric;

    Column(String name, double[] numbers, Texts texts, boolean hasTotalBeside) {
        this.name = name;
        this.numbers = numbers;
        this.texts = texts;
        this.hasTotalBeside = hasTotalBeside;
        int row = 0;
        while (row < numbers.length && (!Double.isNaN(numbers[row]) || texts.isEmpty(row))) {
            row++;
        }
        this.numeric = row == numbers.length;
    }

    /** Whether the column of this name is a capacity per lane that has its total among the given columns. */
    static boolean hasTotal(String name, List<String> names) {
        return name.equalsIgnoreCase("capacity") && names.contains(Cells.ALL_LANES);
    }

    public String name() {
        return name;
    }

    public boolean isEmpty(int row) {
        return Double.isNaN(numbers[row]) && texts.isEmpty(row);
    }

    /** The cell's number, which may be infinite, or NaN for an empty or text cell. */
    public double number(int row) {
        return numbers[row];
    }

    /** The cell as text, "" when it is empty. */
    public String text(int row) {
        return texts.isEmpty(row) ? Numbers.format(numbers[row]) : texts.get(row);
    }

    /** Whether every cell is a number or empty. */
    public boolean numeric() {
        return numeric;
    }

    /** What someone who bases a scenario on this column should know, a sentence each. */
    public List<String> cautions() {
        int filled = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < numbers.length; row++) {
            if (!isEmpty(row)) {
                filled++;
                least = Math.min(least, numbers[row]);
                most = Math.max(most, numbers[row]);
            }
        }
        String column = "The column " + quote(name);
        List<String> cautions = new ArrayList<>();
        if (filled * 2L < numbers.length) {
            cautions.add("%s is mostly empty: %s of %s rows have a value. Check that it is the one you mean."
                    .formatted(column, Phrases.grouped(filled), Phrases.grouped(numbers.length)));
        }
        if (least == 0 && most == 0) {
            cautions.add(column + " is all zero. It may be a placeholder; check that it is the one you mean.");
        } else if (filled > 1 && least == most) {
            cautions.add(
                    "%s is all equal: every value is %s. It may be a placeholder; check that it is the one you mean."
                            .formatted(column, Numbers.format(least)));
        }
        if (hasTotalBeside) {
            cautions.add("%s is a capacity per lane. For the whole link, choose %s."
                    .formatted(column, quote(Cells.ALL_LANES)));
        } else if (PER_LANE.matcher(name).find()) {
            cautions.add(column + " looks like a capacity per lane. For the whole link, multiply it by the lanes.");
        }
        return cautions;
    }

    /** Whether the cell has text of its own, rather than only a number. */
    public boolean hasText(int row) {
        return !texts.isEmpty(row);
    }

    double[] numbers() {
        return numbers;
    }

    Texts texts() {
        return texts;
    }

    /** A column whose row i is this column's row {@code rows[i]}. */
    Column select(int[] rows) {
        double[] selected = new double[rows.length];
        Texts selectedTexts = new Texts();
        for (int i = 0; i < rows.length; i++) {
            selected[i] = numbers[rows[i]];
            selectedTexts.set(i, texts.get(rows[i]));
        }
        return new Column(name, selected, selectedTexts.trimmed(rows.length), hasTotalBeside);
    }
}
