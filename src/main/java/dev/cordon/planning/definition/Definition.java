package dev.cordon.planning.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.family.Members;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Search;
import dev.cordon.format.NetworkData;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.text.Money;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario document that is well formed. Whether it suits a network shows when it is posed on one.
 *
 * @param json the document as it was given, without its name, network and team; this is what is stored
 * @param currency what its amounts are shown in; often empty
 * @param assumed the paths, such as {@code question.fine}, of values that Cordon suggested and nobody confirmed
 * @param overrides by element id; a quantity that was overridden with null holds its value for "absent"
 */
public record Definition(
        String json,
        FamilyChoice family,
        QuestionType question,
        Map<Parameter, Double> parameters,
        List<Requirement> requirements,
        Map<Quantity, Source> links,
        Map<Quantity, Source> nodes,
        Map<String, Map<Quantity, Double>> overrides,
        Method method,
        boolean level,
        Search search,
        String currency,
        List<String> assumed) {

    /** The family, by node ids. The fields that its type does not take are empty. */
    public record FamilyChoice(
            FamilyType type,
            List<String> sources,
            List<String> targets,
            String root,
            List<String> terminals,
            boolean ordered,
            String table,
            List<String> among,
            @Nullable Hours hours) {}

    /** The chance with which the member through these nodes must be caught. */
    public record Requirement(List<String> nodes, double value) {}

    /**
     * Where a quantity comes from: a column times the number, or without a column the number itself.
     *
     * @param checked above 0 only for a detection that is this many vehicles out of those that the rest gives
     */
    public record Source(@Nullable String column, double number, double checked) {
        public Source(@Nullable String column, double number) {
            this(column, number, 0);
        }

        public boolean countsVehicles() {
            return checked > 0;
        }
    }

    /** Reads a scenario document, or refuses it naming the field at fault. */
    public static Definition of(JsonNode document) {
        return DefinitionReader.read(document);
    }

    /** Reads a stored {@link #json()}. What it returns is shared between requests, and must not be changed. */
    public static Definition stored(String json) {
        return StoredDefinitions.read(json);
    }

    /** A fresh copy of the document, free to be changed. */
    public ObjectNode document() {
        return JsonText.read(json, ObjectNode.class);
    }

    /** The value of one of {@code question().parameters()}. */
    public double parameter(Parameter parameter) {
        Double value = parameters.get(parameter);
        if (value == null) {
            throw new IllegalArgumentException(question + " has no " + parameter);
        }
        return value;
    }

    /** An amount in the scenario's currency, rounded for reading. */
    public String money(double amount) {
        return Money.of(amount, currency);
    }

    /** Whether some node or link is given a value of the quantity other than its default, or a column for it. */
    public boolean gives(Quantity quantity) {
        return Stream.of(links.get(quantity), nodes.get(quantity))
                        .anyMatch(source -> source != null
                                && (source.column() != null
                                        || source.countsVehicles()
                                        || source.number() != quantity.absent()))
                || overrides.values().stream()
                        .anyMatch(changes -> changes.getOrDefault(quantity, quantity.absent()) != quantity.absent());
    }

    /** Each element's numbers. */
    public Quantities quantities(NetworkData network) {
        return quantities(network, new ArrayList<>());
    }

    /** The same, adding what the user should know about them to the warnings. */
    public Quantities quantities(NetworkData network, List<String> warnings) {
        return new ElementValues(this, network, warnings).quantities();
    }

    /** What the cheapest open member costs; empty where all are closed. */
    public Optional<Double> leastCost(NetworkData network) {
        Quantities quantities = quantities(network);
        return Members.cheapestWithin(
                        Families.of(family, network, TripSource.NONE, new ArrayList<>()),
                        quantities.cost(),
                        element -> quantities.capacity()[element] > 0)
                .map(member -> Members.weight(member, quantities.cost()));
    }
}
