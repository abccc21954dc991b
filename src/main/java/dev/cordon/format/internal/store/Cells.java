package dev.cordon.format.internal.store;

import dev.cordon.format.internal.text.Spelling;
import java.util.Arrays;

/** A column while it is being filled, in any order of rows. */
public final class Cells {
    /** The column that holds the capacity of a whole link, where {@code capacity} is that of one lane. */
    public static final String ALL_LANES = "capacity_all_lanes";

    private final TextBudget budget;
    private double[] numbers = new double[0];
    private Texts texts = new Texts();
    private boolean filled;
    private boolean wantedEmpty = true;

    public Cells(TextBudget budget) {
        this.budget = budget;
    }

    public double number(int row) {
        return row < numbers.length ? numbers[row] : Double.NaN;
    }

    public String text(int row) {
        return texts.get(row);
    }

    /** Sets both sides of a cell. NaN and "" make it empty. */
    public void set(int row, double number, String text) {
        if (row >= numbers.length && !Double.isNaN(number)) {
            numbers = resized(Texts.capacityFor(row));
        }
        if (row < numbers.length) {
            numbers[row] = number + 0.0;
        }
        texts.set(row, budget.admit(text));
        filled |= !Double.isNaN(number) || !text.isEmpty();
    }

    /** Marks a column without a name, which is only a table's margin unless a value turns up in it. */
    public void dropIfEmpty() {
        wantedEmpty = false;
    }

    public boolean isDropped() {
        return !filled && !wantedEmpty;
    }

    public void setNumber(int row, double number) {
        set(row, number, "");
    }

    /** Keeps the text as it is. Where it is a plain number or {@code inf}, the cell has that number too. */
    public void setText(int row, String text) {
        switch (text) {
            case "inf" -> setNumber(row, Double.POSITIVE_INFINITY);
            case "-inf" -> setNumber(row, Double.NEGATIVE_INFINITY);
            default -> set(row, Spelling.isPlain(text) ? Spelling.of(text).value() : Double.NaN, text);
        }
    }

    /** Hands over the numbers, after which they are gone from here. */
    public double[] takeNumbers(int rows) {
        double[] taken = resized(rows);
        numbers = new double[0];
        return taken;
    }

    /** Hands over the texts in a buffer without the ones that were replaced. */
    public Texts takeTexts(int rows) {
        Texts taken = new Texts();
        for (int row = 0; row < rows; row++) {
            taken.set(row, texts.get(row));
        }
        texts = new Texts();
        return taken.trimmed(rows);
    }

    private double[] resized(int length) {
        double[] resized = Arrays.copyOf(numbers, length);
        Arrays.fill(resized, Math.min(numbers.length, length), length, Double.NaN);
        return resized;
    }
}
