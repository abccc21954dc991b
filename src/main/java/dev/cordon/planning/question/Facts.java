package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.counted;
import static dev.cordon.platform.text.Wording.percent;

import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.trips.Trips;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Definition.FamilyChoice;
import dev.cordon.planning.definition.Definition.Source;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.Hours;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.NodeText;
import dev.cordon.platform.text.Money;
import dev.cordon.platform.text.Wording;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A scenario in words, for its page, a result's page and reports. */
public final class Facts {
    private static final int MOST_LISTED = 12;
    private static final int MOST_LETTERS = 160;
    private static final String ASSUMED = " (assumed)";

    /**
     * One input. No two facts of a scenario have the same term.
     *
     * @param text short enough to read
     * @param items all that it consists of, for comparing
     * @param assumedAt the editor's field, where Cordon suggested the value; otherwise empty
     */
    public record Fact(String term, String text, List<String> items, String assumedAt) {
        public Fact(String term, String text, List<String> items) {
            this(term, text, items, "");
        }
    }

    private final Definition definition;
    private final NetworkData network;
    private final List<Fact> facts = new ArrayList<>();

    private Facts(Definition definition, NetworkData network) {
        this.definition = definition;
        this.network = network;
    }

    public static List<Fact> of(Definition definition, NetworkData network, TripSource tables) {
        Facts words = new Facts(definition, network);
        words.add(
                "Question",
                definition.question().label() + ". " + definition.question().help());
        definition.parameters().forEach((parameter, value) -> {
            if (!playsNoPart(definition, parameter)) {
                words.add(parameter.label(), words.amount(value, parameter.money()), parameter.field());
            }
        });
        if (definition.family().type() == FamilyType.TRIPS) {
            words.trips(definition.family(), tables);
        } else {
            words.family(definition.family());
        }
        words.sources("links", definition.links(), definition.question());
        words.sources("nodes", definition.nodes(), definition.question());
        words.requirements();
        if (definition.question().searches()) {
            words.add(
                    "Search",
                    "Until within %s of the best, or for %s"
                            .formatted(
                                    percent(definition.search().gap()),
                                    counted(definition.search().seconds(), "second")));
        } else if (definition.level() && definition.question().levels() && definition.method() != Method.INDEPENDENT) {
            words.add("Levelled", "Yes: the inspections are spread so that the busiest shift needs few crews");
        }
        words.overrides(definition.overrides());
        return List.copyOf(words.facts);
    }

    /** Whether the parameter is at a default that leaves it out of the question, as a gain of 1 or a fare of 0 can. */
    public static boolean playsNoPart(Definition definition, Parameter parameter) {
        return Objects.equals(
                        definition.question().defaults().get(parameter),
                        definition.parameters().get(parameter))
                && Presenters.of(definition).stakes(definition).isEmpty();
    }

    private void trips(FamilyChoice family, TripSource tables) {
        if (family.table().isEmpty()) {
            String places = family.among().isEmpty() ? "nodes" : "of the places below";
            String text = "One each way between every two " + places;
            facts.add(new Fact("Trips", text + ASSUMED, List.of(text), "family.table"));
            nodes("Trips start and end at", family.among());
            return;
        }
        TripSource.Table table = tables.get(family.table());
        Trips pairs = table.data().pairs();
        add(
                "Trips",
                "The table “%s”: %s in %s, of which %s have a fare of their own"
                        .formatted(
                                table.name(),
                                counted(pairs.total(), "traveller"),
                                counted(pairs.pairCount(), "pair"),
                                table.data().fareCount() == 0
                                        ? "none"
                                        : Wording.rounded(table.data().fareCount())));
        Hours hours = family.hours();
        if (hours != null) {
            double chosen = table.data().travellers(hour -> hour >= hours.from() && hour < hours.until());
            add(
                    "Hours",
                    "Only the %s from hour %d until hour %d"
                            .formatted(counted(chosen, "traveller"), hours.from(), hours.until()));
        }
    }

    private void family(FamilyChoice family) {
        add("The adversary picks from", family.type().label() + (family.ordered() ? ", in order" : ""));
        nodes("Sources", family.sources());
        nodes("Targets", family.targets());
        nodes("Root", family.root().isEmpty() ? List.of() : List.of(family.root()));
        nodes("Terminals", family.terminals());
    }

    private void nodes(String term, List<String> ids) {
        if (!ids.isEmpty()) {
            List<String> titles = ids.stream()
                    .map(id -> title(NodeText.index(network, id), "node:" + id))
                    .toList();
            facts.add(new Fact(
                    term,
                    some(
                            titles,
                            titles.stream().limit(MOST_LISTED).anyMatch(title -> title.contains(",")) ? "; " : ", "),
                    titles));
        }
    }

    private void sources(String part, Map<Quantity, Source> sources, QuestionType question) {
        sources.forEach((quantity, source) -> {
            if (!question.uses(quantity)) {
                return;
            }
            if (quantity == Quantity.INSPECTION_COST && question.searches()) {
                add(
                        "A crew can stand on " + part,
                        source.column() == null
                                ? "All of them"
                                : "Those with a number in column “%s”".formatted(source.column()));
            } else {
                add(
                        "%s on %s".formatted(quantity.label(), part),
                        describe(quantity, source),
                        part + "." + quantity.key());
            }
        });
    }

    private String describe(Quantity quantity, Source source) {
        String number = amount(source.number(), quantity.money());
        if (source.countsVehicles()) {
            String passing = source.column() == null
                    ? Wording.rounded(source.number())
                    : "column “%s” ÷ %s".formatted(source.column(), counted(1 / source.number(), "shift"));
            return "%s checked in a shift, out of %s".formatted(counted(source.checked(), "vehicle"), passing);
        }
        return source.column() == null
                ? number + " each"
                : "Column “%s”%s".formatted(source.column(), source.number() == 1 ? "" : " × " + number);
    }

    private String amount(double number, boolean money) {
        return Money.withCurrency(Numbers.format(number), money ? definition.currency() : "");
    }

    private void add(String term, String text, String field) {
        boolean assumed = definition.assumed().contains(field);
        facts.add(new Fact(term, assumed ? text + ASSUMED : text, List.of(text), assumed ? field : ""));
    }

    private void requirements() {
        List<String> rows = definition.requirements().stream()
                .map(row -> String.join(" > ", row.nodes()) + ": " + Numbers.format(row.value()))
                .toList();
        if (!rows.isEmpty()) {
            String given =
                    Wording.counted(rows.size(), definition.family().type().member());
            facts.add(new Fact("Required chances", "Given for " + given, rows));
        }
    }

    private void overrides(Map<String, Map<Quantity, Double>> overrides) {
        record Change(String element, Quantity quantity, double value) {}
        List<Change> all = new ArrayList<>();
        overrides.forEach((element, values) ->
                values.forEach((quantity, value) -> all.add(new Change(element, quantity, value))));
        // Put into words as they are read, since a page shows a dozen of what may be a million.
        List<String> changes = new AbstractList<>() {
            @Override
            public String get(int at) {
                Change each = all.get(at);
                return title(network.elementIndex(each.element()), each.element()) + ": "
                        + change(each.quantity(), each.value());
            }

            @Override
            public int size() {
                return all.size();
            }
        };
        if (!changes.isEmpty()) {
            facts.add(new Fact("Exceptions", some(changes, "; "), changes));
        }
    }

    /** An override in words, such as "closed" or "capacity 40". */
    public static String change(Quantity quantity, double value) {
        if (quantity == Quantity.CAPACITY && value == 0) {
            return "closed";
        }
        return (Double.isInfinite(value) ? quantity.whenAbsent() : quantity.label() + " " + Numbers.format(value))
                .toLowerCase(Locale.ROOT);
    }

    private String title(int element, String elementId) {
        return element < 0 ? elementId : new ElementNames(network).title(element);
    }

    /** The first few, and how many more there are. */
    public static String some(List<String> all, String separator) {
        int shown = 0;
        for (int letters = 0; shown < Math.min(all.size(), MOST_LISTED) && letters < MOST_LETTERS; shown++) {
            letters += all.get(shown).length();
        }
        String first = String.join(separator, all.subList(0, shown));
        return shown == all.size() ? first : "%s and %d more".formatted(first, all.size() - shown);
    }

    private void add(String term, String text) {
        facts.add(new Fact(term, text, List.of(text)));
    }
}
