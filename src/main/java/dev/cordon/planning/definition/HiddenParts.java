package dev.cordon.planning.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import java.util.List;

/**
 * What a scenario holds and the editor hides for the chosen question and family. Saving loses none of it, so that changing
 * back restores it. What the question would refuse or warn of waits in the document's {@code setAside}.
 */
public final class HiddenParts {
    static final String SET_ASIDE = "setAside";

    private static final String TABLE = "requirements";
    private static final List<String> PARTS = List.of("links", "nodes");

    private HiddenParts() {}

    /** Whether a question that does not use the quantity refuses it, where it would ignore one of the paper's. */
    static boolean isRefusedUnlessUsed(Quantity quantity) {
        return Quantities.defaults(0).with(quantity, new double[0]).others().containsKey(quantity);
    }

    /** The scenario with every quantity that was set aside back in its place, to fill the form. */
    public static Definition restored(Definition saved) {
        if (!saved.json().contains(SET_ASIDE)) {
            return saved;
        }
        ObjectNode document = saved.document();
        for (String part : PARTS) {
            document.path(SET_ASIDE)
                    .path(part)
                    .properties()
                    .forEach(source ->
                            document.withObjectProperty(part).putIfAbsent(source.getKey(), source.getValue()));
        }
        return Definition.of(document);
    }

    /** The table of required chances, in use or set aside; a missing node if there is none. */
    public static JsonNode table(JsonNode document) {
        JsonNode used = document.path("question").path(TABLE);
        return used.isEmpty() ? document.path(SET_ASIDE).path(TABLE) : used;
    }

    /** Adds to the form's document what the form did not show of the scenario as it was. */
    public static void carry(Definition before, ObjectNode document, boolean useTable) {
        Definition after =
                Definition.of(document.objectNode().<ObjectNode>setAll(document).without("overrides"));
        ObjectNode saved = restored(before).document();
        FamilyType family = after.family().type();
        for (String part : PARTS) {
            boolean inMembers = part.equals("links") ? family.madeOfLinks() : family.madeOfNodes();
            for (Quantity quantity : Quantity.values()) {
                if (saved.path(part).hasNonNull(quantity.key())
                        && !(inMembers && after.question().uses(quantity))) {
                    ObjectNode home = inMembers && !isRefusedUnlessUsed(quantity)
                            ? document
                            : document.withObjectProperty(SET_ASIDE);
                    home.withObjectProperty(part)
                            .set(quantity.key(), saved.path(part).path(quantity.key()));
                }
            }
        }
        if (!table(saved).isEmpty()) {
            boolean used = useTable && after.question().takesRequirements();
            document.withObjectProperty(used ? "question" : SET_ASIDE).set(TABLE, table(saved));
        }
    }
}
