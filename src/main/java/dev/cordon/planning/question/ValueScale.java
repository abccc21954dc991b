package dev.cordon.planning.question;

import dev.cordon.planning.definition.Definition;
import java.util.function.DoubleUnaryOperator;

/**
 * What a result's value means to a reader.
 *
 * @param shown turns the value into the number that is shown
 * @param atZero what holds once the value is 0 or less, as the end of a sentence; empty if nothing does
 */
public record ValueScale(String label, boolean probability, DoubleUnaryOperator shown, String atZero, String currency) {

    static ValueScale of(Definition definition, String label, String atZero) {
        return new ValueScale(label, false, value -> value, atZero, definition.currency());
    }

    /** A value, as it is shown and rounded. */
    public String text(double value) {
        return figure(label, value, "").text();
    }

    KeyFigure figure(String name, double value, String help) {
        return new KeyFigure(name, shown.applyAsDouble(value), probability, help, currency);
    }
}
