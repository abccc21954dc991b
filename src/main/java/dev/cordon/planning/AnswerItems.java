package dev.cordon.planning;

import dev.cordon.core.plan.InspectionSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of an answer's lists as the API and the command give them, with elements by id. */
public final class AnswerItems {
    private AnswerItems() {}

    /** {@code critical} is null where the answer does not know its critical elements. */
    public record ElementItem(
            String element,
            double marginal,
            double flow,
            double capacityPrice,
            @Nullable Boolean critical) {
        public static ElementItem of(ProvedAnswer result, ProvedAnswer.ElementRow row) {
            return new ElementItem(
                    result.network().elementId(row.element()),
                    row.marginal(),
                    row.flow(),
                    row.capacityPrice(),
                    result.answer().critical() == null ? null : row.critical());
        }
    }

    public record SetItem(double probability, List<String> elements) {
        public static SetItem of(ProvedAnswer result, InspectionSet set) {
            return new SetItem(set.probability(), result.names().ids(set.elements()));
        }
    }

    public record RouteItem(double flow, List<String> elements) {
        public static RouteItem of(ProvedAnswer result, ProvedAnswer.RouteRow route) {
            return new RouteItem(route.flow(), result.names().ids(route.elements()));
        }
    }
}
