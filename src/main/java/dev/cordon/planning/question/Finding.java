package dev.cordon.planning.question;

import dev.cordon.core.problem.Quantity;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.Parameter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A result in plain words.
 *
 * @param action what to do, or that nothing can be done
 * @param effect what that achieves, or why
 * @param outlook what other numbers of crews would achieve; often empty
 * @param change for an answer that may surprise, the input that decides it
 */
public record Finding(
        String action,
        String effect,
        String outlook,
        @Nullable Change change) {

    /** An input by its name in the editor's form, with the words of a link to it. */
    public record Change(String field, String label) {
        static Change of(Parameter parameter) {
            return new Change(
                    parameter.field(), "Change the " + parameter.label().toLowerCase(Locale.ROOT));
        }

        static Change of(FamilyType family, Quantity quantity, String label) {
            return new Change((family.madeOfLinks() ? "links." : "nodes.") + quantity.key(), label);
        }

        static Change inspectable(FamilyType family) {
            return of(family, Quantity.INSPECTION_COST, "Change what can be inspected");
        }
    }

    Finding(String action, String effect) {
        this(action, effect, "", null);
    }

    Finding decidedBy(Change input) {
        return new Finding(action, effect, outlook, input);
    }

    public String text() {
        return String.join(" ", action, effect, outlook).strip();
    }
}
