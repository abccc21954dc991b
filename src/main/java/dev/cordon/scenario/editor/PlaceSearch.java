package dev.cordon.scenario.editor;

import static dev.cordon.platform.text.Wording.counted;

import dev.cordon.format.Column;
import dev.cordon.format.Likeness;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds nodes as a person asks for them: by name or id, by their street, by a column's value, or all at once. */
final class PlaceSearch {
    private static final int MOST_MATCHES = 12;

    /** A column with more distinct values than this names its nodes, and does not group them. */
    private static final int MOST_GROUPS = 60;

    /** What one slip of the pen leaves of a word of four letters. */
    private static final double ALIKE = 0.875;

    private static final String ALL = "all";
    static final String NODE = "node:";
    private static final String STREET = "street:";
    private static final String COLUMN = "column:";
    private static final Pattern IGNORED = Pattern.compile("[\\p{M}'’]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}.]+|(?<!\\d)\\.|\\.(?!\\d)");

    /** One thing to pick. {@link #nodes} turns its key into nodes. */
    record Match(String key, String name, String detail) {}

    private final NetworkData network;
    private final ElementNames names;

    PlaceSearch(NetworkData network) {
        this.network = network;
        this.names = new ElementNames(network);
    }

    /** The best matches first. An empty query lists the groups. Slips of the pen count only where nothing else matches. */
    List<Match> find(String query, boolean groups) {
        List<String> wanted = words(query);
        if (wanted.isEmpty()) {
            return groups ? groups().limit(MOST_MATCHES).toList() : List.of();
        }
        List<Match> found = new ArrayList<>();
        int byId = network.nodeIndex(query.strip());
        if (byId >= 0) {
            found.add(node(byId));
        }
        found.addAll(matching(wanted, groups, (word, other) -> other.startsWith(word)));
        if (found.isEmpty()) {
            found.addAll(matching(
                    wanted, groups, (word, other) -> other.contains(word) || Likeness.of(word, other) >= ALIKE));
        }
        return found.stream().distinct().limit(MOST_MATCHES).toList();
    }

    private List<Match> matching(List<String> wanted, boolean groups, BiPredicate<String, String> fits) {
        record Found(int node, String name) {}
        Comparator<String> shortestFirst = Comparator.comparingInt(String::length);
        Stream<Match> nodes = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> new Found(
                        node, network.nodeLabel(node).isEmpty() ? network.nodeId(node) : network.nodeLabel(node)))
                .filter(found -> holds(found.name(), wanted, fits))
                .sorted(Comparator.comparing(Found::name, shortestFirst))
                .limit(MOST_MATCHES)
                .map(found -> node(found.node()));
        Stream<Match> streets = streets().stream()
                .filter(street -> groups && holds(street, wanted, fits))
                .sorted(shortestFirst.thenComparing(Comparator.naturalOrder()))
                .limit(MOST_MATCHES)
                .map(street -> new Match(
                        STREET + street,
                        street,
                        "the whole street, " + counted(nodes(STREET + street).length, "junction")));
        return Stream.of(nodes, streets, groups().filter(group -> groups && holds(group.name(), wanted, fits)))
                .flatMap(matches -> matches)
                .sorted(Comparator.comparing(
                        (Match match) -> !words(match.name()).equals(wanted)))
                .toList();
    }

    private static boolean holds(String name, List<String> wanted, BiPredicate<String, String> fits) {
        List<String> words = words(name);
        return wanted.stream().allMatch(word -> words.stream().anyMatch(other -> fits.test(word, other)));
    }

    /** Without case, accents or punctuation, so that "Kings Cross" finds "King's Cross". */
    private static List<String> words(String text) {
        String plain = IGNORED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return BETWEEN_WORDS
                .splitAsStream(plain.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Match node(int node) {
        return new Match(NODE + network.nodeId(node), names.title(node), "");
    }

    private Set<String> streets() {
        Set<String> streets = new HashSet<>();
        for (int link = 0; network.hasLinkLabels() && link < network.linkCount(); link++) {
            streets.add(names.street(link));
        }
        streets.remove("");
        return streets;
    }

    /** All nodes, and then those that share a value of a column. */
    private Stream<Match> groups() {
        return Stream.concat(
                Stream.of(new Match(ALL, "All places", "but those picked for the other end")),
                IntStream.range(0, network.nodeColumns().size()).boxed().flatMap(this::values));
    }

    private Stream<Match> values(int index) {
        Column column = network.nodeColumns().get(index);
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int node = 0; node < network.nodeCount() && rows.size() <= MOST_GROUPS; node++) {
            if (!column.isEmpty(node)) {
                rows.computeIfAbsent(column.text(node), value -> new ArrayList<>())
                        .add(node);
            }
        }
        if (rows.size() > MOST_GROUPS || rows.values().stream().allMatch(nodes -> nodes.size() == 1)) {
            return Stream.empty();
        }
        return rows.entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<String, List<Integer>> value) ->
                                column.number(value.getValue().get(0)))
                        .thenComparing(Map.Entry::getKey))
                .map(value -> new Match(
                        COLUMN + index + ":" + value.getKey(),
                        column.name() + " " + value.getKey(),
                        counted(value.getValue().size(), "place")));
    }

    /** The nodes of a match; none for a key that this network does not know. */
    int[] nodes(String key) {
        IntStream all = IntStream.range(0, network.nodeCount());
        String[] parts = key.split(":", 3);
        if (key.equals(ALL)) {
            return all.toArray();
        } else if (key.startsWith(NODE)) {
            return IntStream.of(network.elementIndex(key))
                    .filter(node -> node >= 0)
                    .toArray();
        } else if (key.startsWith(STREET)) {
            String street = key.substring(STREET.length());
            return IntStream.range(0, network.linkCount())
                    .filter(link -> network.linkLabel(link).equals(street))
                    .flatMap(link -> IntStream.of(
                            network.graph().from(link), network.graph().to(link)))
                    .distinct()
                    .toArray();
        } else if (key.matches("(?s)column:\\d{1,4}:.*")
                && Integer.parseInt(parts[1]) < network.nodeColumns().size()) {
            Column column = network.nodeColumns().get(Integer.parseInt(parts[1]));
            return all.filter(node -> !column.isEmpty(node) && column.text(node).equals(parts[2]))
                    .toArray();
        }
        return new int[0];
    }
}
