package dev.cordon.scenario.editor;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Families;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.Hours;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.place.NodeText;
import dev.cordon.planning.question.Presenters;
import dev.cordon.planning.question.Suggestion;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Money;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Form;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the editor's form as a scenario document, so that pages and the API are held to the same rules. Fields are named
 * by their path in the document; {@link FormFilling} goes the other way. Each field is read on its own, so that one at
 * fault hides no other.
 */
final class ScenarioForm {
    private final Form form;
    private final NetworkData network;
    private final TripSource tables;
    private final ExceptionRows exceptions;
    private final ObjectNode document = JsonNodeFactory.instance.objectNode();
    private final List<Refusal> faults = new ArrayList<>();
    private Suggestion suggestion =
            Suggestion.none("Once the places and costs are right, Cordon suggests these values.");

    /** {@code before} is the scenario as it is saved, or null for a new one. */
    ScenarioForm(Form form, NetworkData network, TripSource tables, @Nullable Definition before) {
        this.form = form;
        this.network = network;
        this.tables = tables;
        this.exceptions = new ExceptionRows(form, before);
        attempt(this::read);
    }

    /** The whole document, or the first fault. */
    ObjectNode document() {
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return document;
    }

    List<Refusal> faults() {
        return faults;
    }

    /** What the costs typed so far suggest for the question's numbers. */
    Suggestion suggestion() {
        return suggestion;
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal fault) {
            faults.add(fault);
        }
    }

    private void read() {
        QuestionType question = chosen("question.type", QuestionType.values(), "No question is chosen. Choose one.");
        FamilyType family = question.ownFamily()
                .orElseGet(() ->
                        chosen("family.type", FamilyType.values(), "Nothing is chosen for the adversary. Choose one."));
        family(family);
        boolean priced = question.parameters().stream().anyMatch(Parameter::money);
        QuantityField.all(form, network)
                .filter(field -> question.uses(field.quantity()) && field.isPartOf(family))
                .forEach(field -> attempt(() -> field.addTo(document, priced)));
        if (question.uses(Quantity.DETECTION) && family.madeOfLinks()) {
            attempt(() -> new VehicleFields(form, network).addTo(document));
        }
        attempt(() -> exceptions.writeTo(document, network));
        if (priced && (faults.isEmpty() || question.ownFamily().isPresent())) {
            attempt(() -> suggestion =
                    Presenters.of(question).suggestion(question, document.deepCopy(), network, tables, this::typed));
        }
        document.putObject("question").put("type", question.key());
        question.parameters().forEach(parameter -> attempt(() -> parameter(parameter)));
        attempt(() -> {
            // Without an amount of money in the question, its value may as well be minutes or a chance.
            boolean money = question.parameters().stream()
                    .anyMatch(parameter -> parameter.money()
                            && (!form.value(parameter.field()).isBlank() || suggestion.assumes(parameter)));
            if (!Money.checkedCurrency(form.value("currency")).isEmpty() && money) {
                document.put("currency", form.value("currency").strip());
            }
        });
        if (!form.value("method").isEmpty()) {
            document.put("method", form.value("method"));
        }
        if (question.searches()) {
            attempt(this::gap);
            attempt(this::seconds);
        } else if (!form.value("level").isEmpty() && !form.is("method", Wording.word(Method.INDEPENDENT))) {
            document.put("level", true);
        }
    }

    private <T extends Enum<T>> T chosen(String field, T[] choices, String otherwise) {
        return Stream.of(choices)
                .filter(choice -> form.is(field, Wording.word(choice)))
                .findAny()
                .orElseThrow(() -> Refusal.invalid(field, otherwise));
    }

    private void family(FamilyType type) {
        ObjectNode family = document.putObject("family").put("type", type.key());
        boolean byTable = !form.value("family.table").isEmpty();
        for (String name : type.fields()) {
            String field = "family." + name;
            if (name.equals("ordered")) {
                family.put(name, !form.value(field).isEmpty());
            } else if (name.equals("table")) {
                if (byTable) {
                    family.put(name, form.value(field));
                }
            } else if (name.equals("hours")) {
                attempt(() -> Optional.ofNullable(byTable ? Hours.typed(form.value(field), field) : null)
                        .ifPresent(hours -> hours.putInto(family)));
            } else if (!name.equals("among") || (!byTable && !form.value(field).isBlank())) {
                attempt(() -> places(family, name));
            }
        }
    }

    private void places(ObjectNode family, String name) {
        String field = "family." + name;
        List<String> ids = new NodeText(network, field).read(form.value(field));
        Families.nodes(network, ids, field, name.equals("among") ? "place" : name.replaceFirst("s$", ""));
        if (!name.equals("root")) {
            ids.forEach(family.putArray(name)::add);
        } else if (ids.size() == 1) {
            family.put(name, ids.get(0));
        } else {
            throw Refusal.invalid(field, "%d roots are given. Name exactly one node.".formatted(ids.size()));
        }
    }

    /** The number that the user gave; null where the field is empty. */
    private @Nullable Double typed(Parameter parameter) {
        Double value = form.number(parameter.field(), parameter.label());
        if (value != null && parameter.whole() && !(value >= 1 && value == Math.rint(value))) {
            throw Refusal.invalid(
                    parameter.field(),
                    "%s is %s. Give a whole number of at least 1.".formatted(parameter.label(), Numbers.format(value)));
        } else if (value != null && !(value >= 0 && Double.isFinite(value))) {
            throw Refusal.invalid(
                    parameter.field(),
                    "%s is %s. Give a finite number of at least 0."
                            .formatted(parameter.label(), Numbers.format(value)));
        }
        return value;
    }

    /** One that is left empty takes its suggested value, and the document says that it was assumed. */
    private void parameter(Parameter parameter) {
        ObjectNode question = document.withObjectProperty("question");
        Double typed = typed(parameter);
        Double value = typed == null ? suggestion.values().get(parameter) : typed;
        if (value == null) {
            if (parameter.whole() || faults.isEmpty()) {
                throw Refusal.invalid(
                        parameter.field(), "%s: the number is missing. Type it.".formatted(parameter.label()));
            }
        } else if (parameter.whole()) {
            question.put(parameter.key(), value.longValue());
        } else {
            question.put(parameter.key(), value);
            if (typed == null && suggestion.assumes(parameter)) {
                document.withArrayProperty("assumed").add(parameter.field());
            }
        }
    }

    /** The form has the gap in percent. */
    private void gap() {
        Double gap = form.number("search.gap", "Close enough");
        if (gap != null && !(gap >= 0 && gap <= 100)) {
            throw Refusal.invalid(
                    "search.gap",
                    "Close enough is %s%%. Give a percentage from 0 to 100.".formatted(Numbers.format(gap)));
        } else if (gap != null) {
            document.withObjectProperty("search")
                    .put("gap", BigDecimal.valueOf(gap).movePointLeft(2).doubleValue());
        }
    }

    private void seconds() {
        Double seconds = form.number("search.seconds", "Seconds to search");
        if (seconds != null) {
            document.withObjectProperty("search").put("seconds", seconds);
        }
    }
}
