package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.percent;

import dev.cordon.platform.text.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the few numbers that sum up a result, with the words that explain it. */
public record KeyFigure(String label, double value, boolean probability, String help, String currency) {

    public KeyFigure(String label, double value, boolean probability, String help) {
        this(label, value, probability, help, "");
    }

    KeyFigure in(String newCurrency) {
        return new KeyFigure(label, value, probability, help, newCurrency);
    }

    /** The figure, or none where the answer lacks it. */
    static List<KeyFigure> amount(String label, @Nullable Double value, String help) {
        return value == null ? List.of() : List.of(new KeyFigure(label, value, false, help));
    }

    /** The value, rounded for reading. */
    public String text() {
        return probability ? percent(value) : Money.of(value, currency);
    }
}
