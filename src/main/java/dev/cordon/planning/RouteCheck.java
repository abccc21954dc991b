package dev.cordon.planning;

import dev.cordon.core.problem.Problem;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.place.Itinerary;
import dev.cordon.planning.place.NodeText;
import dev.cordon.planning.question.Presenters;
import dev.cordon.platform.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How any route, or other choice of the adversary's, fares against a plan.
 *
 * @param elements what was checked: for paths, the stops with the cheapest ways between them filled in
 * @param hitProbability the chance that some place on it is inspected
 * @param caught the chance that an inspection also detects it
 * @param expectedGain for one unit or one attempt; null where the question puts no value on it
 */
public record RouteCheck(
        int[] elements,
        double hitProbability,
        double caught,
        double cost,
        @Nullable Double expectedGain,
        List<String> notes) {
    private static final String FIELD = "elements";
    private static final int MOST_NAMED = 20_000;

    /** Checks the elements named: as {@code node:ID} or {@code link:ID}, or by a bare id or a node's label. */
    public static RouteCheck of(ProvedAnswer result, List<String> named) {
        if (named.isEmpty() || named.size() > MOST_NAMED) {
            throw Refusal.invalid(FIELD, "%d places are named. Name 1 to %d.".formatted(named.size(), MOST_NAMED));
        }
        Definition definition = result.definition();
        FamilyType family = definition.family().type();
        int[] given = named.stream()
                .mapToInt(name -> element(result.network(), family, name))
                .toArray();
        Problem problem = result.answered().problem();
        int[] used = family.followsLinks()
                ? new Itinerary(result.names(), problem.quantities(), FIELD).through(given)
                : IntStream.of(given).distinct().toArray();
        int[] distinct = IntStream.of(used).distinct().toArray();
        double hit = result.hasPlan() ? result.plan().hitProbability(distinct) : 0;
        double cost = IntStream.of(used)
                .mapToDouble(element -> problem.quantities().cost()[element])
                .sum();
        double caught = result.answered().caught(distinct);
        Double gain = Presenters.of(definition)
                .expectedGain(result.answered(), problem, used, cost, caught)
                .orElse(null);
        return new RouteCheck(used, hit, caught, cost, gain, notes(result, problem, used, distinct));
    }

    public boolean futile() {
        return expectedGain != null && expectedGain <= 0;
    }

    private static int element(NetworkData network, FamilyType family, @Nullable String name) {
        String text = String.valueOf(name);
        int element = network.elementIndex(text);
        if (element < 0) {
            element = network.elementIndex(
                    family.madeOfNodes() ? "node:" + new NodeText(network, FIELD).id(text) : "link:" + text);
        }
        if (element < 0) {
            throw Refusal.invalid(
                    FIELD,
                    "\"%s\" is not in the network. Give %s."
                            .formatted(text, family.madeOfNodes() ? "a node's name or id, or link:ID" : "a link's id"));
        }
        return element;
    }

    private static List<String> notes(ProvedAnswer result, Problem problem, int[] used, int[] distinct) {
        List<String> notes = new ArrayList<>();
        FamilyType family = result.definition().family().type();
        if (!result.answered().presenter().isMember(result.answered(), problem, used)) {
            notes.add("This is not a whole %s of the scenario, so the plan promises nothing about it."
                    .formatted(family.member()));
        }
        int[] barred = !family.followsLinks()
                ? new int[0]
                : IntStream.range(1, used.length - 1)
                        .map(at -> used[at])
                        .filter(element -> result.names().isNode(element)
                                && !result.network().graph().through(element))
                        .toArray();
        if (barred.length > 0) {
            notes.add("It cannot be used, because no route may pass %s."
                    .formatted(result.names().list(barred, 5)));
        }
        int[] closed = IntStream.of(distinct)
                .filter(element -> problem.quantities().capacity()[element] == 0)
                .toArray();
        if (closed.length > 0) {
            notes.add("It cannot be used, because the scenario closes %s."
                    .formatted(result.names().list(closed, 5)));
        }
        double[] prices = result.answer().capacityPrices();
        if (prices.length > 0 && Arrays.stream(distinct).anyMatch(element -> prices[element] > 0)) {
            notes.add("Part of it is already full, so using it would only push other traffic aside.");
        }
        return List.copyOf(notes);
    }
}
