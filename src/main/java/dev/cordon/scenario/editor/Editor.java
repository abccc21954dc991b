package dev.cordon.scenario.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkData;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.HiddenParts;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.question.Suggestion;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.text.Money;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Form;
import dev.cordon.scenario.Scenario;
import dev.cordon.trip.TripTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the editor's page shows. For the paper's questions every field is in the form, and its style sheet hides those
 * that the chosen family and question do not use.
 *
 * @param scenario null for a new one
 * @param warnings the first few that the scenario as typed would draw
 */
record Editor(
        Network network,
        NetworkData data,
        List<TripTable> tripTables,
        @Nullable Scenario scenario,
        Form form,
        Suggestion suggestion,
        List<String> warnings) {

    record Choice(String key, String label) {}

    public String action() {
        return scenario == null ? "/scenarios/new?network=" + network.id : "/scenarios/" + scenario.id + "/edit";
    }

    public Purpose purpose() {
        return Purpose.of(form);
    }

    /** Crews guard and check along links, so a network of listed sets has only the paper's questions. */
    public List<Purpose> purposes() {
        return data.linkCount() == 0 ? List.of(Purpose.PAPER) : List.of(Purpose.values());
    }

    public String addressFor(Purpose purpose) {
        return action() + (scenario == null ? "&" : "?") + "for=" + purpose.key();
    }

    /** What stands beside the buttons: a fault of the whole, or any fault once the form has been sent. */
    public String fault() {
        return form.is("sent", "on")
                        || form.fields().stream()
                                .allMatch(field -> form.errorOf(field).isEmpty())
                ? form.error()
                : "";
    }

    /** A list of roads that was read as one-way by mistake gives a proved plan for the wrong network. */
    public boolean mayBeTwoWay() {
        return Networks.mayBeTwoWay(data);
    }

    public PlaceField places(String field) {
        return new PlaceField(form, data, field);
    }

    public List<FamilyType> families() {
        return Stream.of(FamilyType.values())
                .filter(family -> Stream.of(QuestionType.values())
                        .noneMatch(question -> question.ownFamily().equals(Optional.of(family))))
                .toList();
    }

    /** Those of the paper, and a number of crews against any family. */
    public List<QuestionType> questions() {
        return Stream.of(QuestionType.values())
                .filter(question -> question.ownFamily().isEmpty())
                .toList();
    }

    public List<Parameter> parameters() {
        return Stream.of(Parameter.values())
                .filter(parameter -> !asking(parameter).isEmpty())
                .toList();
    }

    /** With its currency, where it is money. */
    public String label(Parameter parameter) {
        String currency = form.value("currency").strip();
        return parameter.label() + (parameter.money() && !currency.isEmpty() ? " (" + currency + ")" : "");
    }

    public String help(Parameter parameter) {
        return parameter.help()
                + (assumes(parameter)
                        ? " Left empty, Cordon assumes " + amount(parameter, suggestion.of(parameter)) + "."
                        : "");
    }

    private boolean assumes(Parameter parameter) {
        return form.value(parameter.field()).isBlank() && suggestion.assumes(parameter);
    }

    private String amount(Parameter parameter, String number) {
        return parameter.money()
                ? Money.withCurrency(number, form.value("currency").strip())
                : number;
    }

    public List<Quantity> quantities() {
        return List.of(Quantity.values());
    }

    /** Those that some question of the paper reads. */
    public List<QuantityField> paperFields() {
        return QuantityField.all(form, data)
                .filter(field -> !using(field.quantity()).isEmpty())
                .toList();
    }

    public List<Fold> folds() {
        return Fold.of(purpose());
    }

    public List<QuantityField> fieldsIn(Fold fold) {
        return fold.quantities().stream()
                .flatMap(quantity -> QuantityField.all(form, data).filter(field -> field.quantity() == quantity))
                .toList();
    }

    /** What a fold holds, in one line. */
    public String summary(Fold fold) {
        List<String> parts = new ArrayList<>();
        for (Parameter parameter : fold.parameters()) {
            String typed = form.value(parameter.field()).strip();
            if (!typed.isEmpty() || assumes(parameter)) {
                parts.add("%s %s%s"
                        .formatted(
                                parameter.label(),
                                amount(parameter, typed.isEmpty() ? suggestion.of(parameter) : typed),
                                typed.isEmpty() ? " (assumed)" : ""));
            }
        }
        fieldsIn(fold).forEach(field -> parts.add(field.summary()));
        if (fold.quantities().contains(Quantity.DETECTION)) {
            parts.add(new VehicleFields(form, data).summary());
        }
        int exceptions = Math.max(
                exceptions().size() - 1,
                exceptionPage().partial() ? exceptionPage().saved() : 0);
        if (fold.id().equals("changes") && exceptions > 0) {
            parts.add(Wording.counted(exceptions, "exception"));
        }
        parts.removeIf(String::isEmpty);
        return parts.isEmpty() ? fold.unset() : String.join(" · ", parts);
    }

    public List<Choice> methods() {
        return Stream.of(Method.values())
                .map(method -> new Choice(Wording.word(method), describe(method)))
                .toList();
    }

    private static String describe(Method method) {
        return switch (method) {
            case AUTO -> "Automatic: the fastest that is exact";
            case INTERVALS -> "Intervals: for routes and chains";
            case ORACLE -> "Oracle: for routes, chains and ordered sets";
            case BLOCKERS -> "Blockers: wherever maximum flow equals minimum cut";
            case EXACT -> "Exact: for any listed sets";
            case INDEPENDENT -> "Independent: meets given rates approximately";
            case SEARCH -> "Search: for a number of crews";
        };
    }

    /** The questions that take the parameter, for the style sheet. */
    public String asking(Parameter parameter) {
        return questions(question -> question.parameters().contains(parameter));
    }

    /** The questions that use the quantity, for the style sheet. */
    public String using(Quantity quantity) {
        return questions(question -> question.uses(quantity));
    }

    /** The questions that have parameters, for the style sheet. */
    public String withParameters() {
        return questions(question -> !question.parameters().isEmpty());
    }

    /** The questions that take {@code search}, for the style sheet. */
    public String searching() {
        return questions(question -> question.searches());
    }

    /** The questions that take {@code level}, for the style sheet. */
    public String levelling() {
        return questions(QuestionType::levels);
    }

    /** The exceptions as typed, and an empty row for one more. */
    public List<ExceptionRows.Row> exceptions() {
        List<ExceptionRows.Row> rows = new ArrayList<>(ExceptionRows.typed(form));
        rows.add(new ExceptionRows.Row("", Quantity.CAPACITY.key(), ""));
        return rows;
    }

    public ExceptionRows.Page exceptionPage() {
        return ExceptionRows.page(form);
    }

    /** What a reader calls the element with this id; empty if there is none. */
    public String place(String elementId) {
        int element = data.elementIndex(elementId);
        return element < 0 ? "" : new ElementNames(data).place(element);
    }

    public int requirementCount() {
        // Looking for the word first spares most large scenarios a parse.
        return scenario == null || !scenario.definition.contains("requirements")
                ? 0
                : HiddenParts.table(JsonText.read(scenario.definition, JsonNode.class))
                        .size();
    }

    private String questions(Predicate<QuestionType> chosen) {
        return questions().stream().filter(chosen).map(QuestionType::key).collect(Collectors.joining(" "));
    }
}
