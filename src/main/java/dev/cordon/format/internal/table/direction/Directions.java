package dev.cordon.format.internal.table.direction;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOption;
import dev.cordon.format.Preview;
import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.store.NetworkDraft;
import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.SourceTable;
import dev.cordon.format.internal.table.TableLayout;
import dev.cordon.format.internal.table.direction.DirectionColumn.Kind;
import dev.cordon.format.internal.table.direction.DirectionColumn.Value;
import dev.cordon.format.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which way each link of a table runs. The links are added as they are written while the values of every column that may
 * give directions are counted. Only {@link #settle} chooses the column and its coding, and turns the links.
 */
public final class Directions {
    private final TableLayout layout;
    private final Reading reading;
    private final Coding.Context context;
    private final Map<String, Way> given;
    private final List<PairedColumns> pairs;
    private final List<DirectionColumn> columns;
    private final int first;
    private final boolean chosen;

    /** Whether the first column is the format's own statement, as in GraphML, and no attribute of the user's. */
    private final boolean stated;

    public Directions(TableLayout layout, boolean usuallyTwoWay, boolean fixedEnds, Reading reading) {
        this.layout = layout;
        this.reading = reading;
        this.first = reading.network.linkCount();
        this.stated = fixedEnds && !usuallyTwoWay && layout.headings().contains("twoWay");
        this.given = Objects.requireNonNull(
                Way.meanings(Objects.requireNonNullElse(reading.options.get(ImportOption.DIRECTION_VALUES), "")));
        int position = layout.column(ImportOption.DIRECTION_COLUMN, -1, reading);
        this.chosen = position >= 0;
        boolean none = !chosen && reading.options.has(ImportOption.DIRECTION_COLUMN);
        // Cordon's exports say all in their own column, whatever the others are called.
        boolean own = !chosen && layout.isOwnExport();
        this.pairs = own || none ? List.of() : PairedColumns.in(layout);
        List<DirectionColumn> found = DirectionColumns.in(layout, pairs, position);
        this.columns = own || none
                ? found.stream()
                        .filter(column -> column.name.equals("twoWay") && (stated || !none))
                        .limit(1)
                        .toList()
                : found;
        this.context = new Coding.Context(
                usuallyTwoWay ? Way.BOTH : Way.FORWARD,
                has("highway", "fclass", "osmid", "othertags", "tagshighway"),
                stated || (has("osmid") && has("reversed", "key")),
                !pairs.isEmpty() || has("anode"),
                has("route", "routeid", "tripid", "line", "lineid"));
    }

    private boolean has(String... names) {
        return Headings.find(layout.headings(), List.of(names)) >= 0;
    }

    /** The column that is used up by giving the direction, or -1. Any other stays as data too. */
    public int ownColumn() {
        return columns.stream()
                .filter(column -> column.kind == Kind.TWO_WAY || (layout.header() == null && column.position == 1))
                .mapToInt(column -> column.position)
                .findFirst()
                .orElse(-1);
    }

    /** Whether the column may give directions, and so holds no ends. */
    public boolean uses(int position) {
        return columns.stream().anyMatch(column -> column.position == position);
    }

    /** Counts the row that is about to become the next link. False if it is closed, and must be left out. */
    public boolean admits(Row row) {
        int link = reading.network.linkCount();
        for (int at = 0; at < columns.size(); at++) {
            String key = columns.get(at).count(row, link).key;
            if (at == 0
                    && (given.containsKey(key) ? given.get(key) == Way.CLOSED : key.equals(PairedColumns.NEGATIVE))) {
                return false;
            }
        }
        return true;
    }

    /** Gives the links their directions, once all of them and their values are in the network. */
    public void settle() {
        List<Coding> codings = columns.stream()
                .map(column -> new Coding(column, context, given))
                .toList();
        int used = choose(codings);
        Way[] ways = new Way[reading.network.linkCount()];
        for (int link = first; link < ways.length; link++) {
            ways[link] = used < 0 ? context.usual() : way(used, codings, link);
        }
        boolean overruled = reading.options.has(ImportOption.DIRECTION);
        if (used >= 0) {
            show(columns.get(used), codings.get(used));
        }
        if (!overruled) {
            if (used >= 0) {
                report(columns.get(used), codings.get(used));
            }
            reportUnused(used, codings, ways);
        }
        if (used >= 0 && describesStreets(columns.get(used))) {
            OppositeRows.separate(reading.network, ways, first);
        }
        apply(ways, overruled);
    }

    private static boolean describesStreets(DirectionColumn column) {
        return column.kind == Kind.ONE_WAY || column.kind == Kind.CODED;
    }

    private Way way(int column, List<Coding> codings, int link) {
        return codings.get(column).of(columns.get(column).of(link));
    }

    private int choose(List<Coding> codings) {
        if (chosen) {
            return 0;
        }
        // A directed graph can only list a two-way street twice, or once with an attribute that says so.
        boolean allDirected = stated && columns.get(0).values.stream().allMatch(value -> value.key.equals("false"));
        for (int at = allDirected ? 1 : 0; at < columns.size(); at++) {
            if (codings.get(at).holdsDirections() && (!allDirected || columns.get(at).kind == Kind.ONE_WAY)) {
                return at;
            }
        }
        return stated ? 0 : -1;
    }

    private void show(DirectionColumn column, Coding coding) {
        if (stated && column == columns.get(0) && !chosen && column.values.size() == 1 && given.isEmpty()) {
            reading.settings.remove(ImportOption.DIRECTION_COLUMN);
            return;
        }
        reading.settings.put(ImportOption.DIRECTION_COLUMN, column.name);
        column.values.stream()
                .sorted(Comparator.comparingLong(value -> -value.count))
                .forEach(value -> reading.directions.add(new Preview.DirectionValue(
                        value.text, value.count, coding.of(value).word, given.containsKey(value.key))));
    }

    private void report(DirectionColumn column, Coding coding) {
        SourceTable table = layout.table();
        if (column.kind == Kind.TWO_WAY && !coding.unknown.isEmpty()) {
            Value odd = coding.unknown.get(0);
            throw new FormatException(
                            "%s %s is neither yes nor no. Write true or false, or say what it means (directionValues)."
                                    .formatted(column.name, quote(odd.text)))
                    .at(table.place(new Row(odd.firstRow, List.of())));
        }
        List<Value> guessed =
                Stream.concat(coding.doubtful.stream(), coding.unknown.stream()).toList();
        if (!guessed.isEmpty()) {
            reading.warnings.add(
                    "%s: in the column %s, %s%s. If that is wrong, change what the values mean (directionValues)."
                            .formatted(
                                    table.name(),
                                    quote(column.name),
                                    guessed.stream()
                                            .limit(5)
                                            .map(value -> describe(value, coding))
                                            .collect(Collectors.joining(", and ")),
                                    guessed.size() > 5 ? ", and so on" : ""));
        }
    }

    private String describe(Value value, Coding coding) {
        String unit = layout.table().unit();
        return "%s (%s) was taken as %s"
                .formatted(
                        value.key.equals(DirectionKeys.EMPTY) ? "an empty cell" : quote(value.text),
                        value.count == 1
                                ? unit + " " + value.firstRow
                                : Phrases.grouped(value.count) + " " + unit + "s",
                        coding.of(value).word);
    }

    /** A second column that says the same as the first is no cause for doubt. */
    private void reportUnused(int used, List<Coding> codings, Way[] ways) {
        List<String> unused = new ArrayList<>();
        for (int at = stated ? 1 : 0; at < columns.size() && !chosen; at++) {
            int other = at;
            Coding coding = codings.get(at);
            DirectionColumn column = columns.get(at);
            if (at != used
                    && coding.looksLikeDirections()
                    && (column.kind != Kind.PAIRED || used < 0 || stated)
                    && !(coding.unknown.isEmpty()
                            && IntStream.range(first, ways.length)
                                    .allMatch(link -> column.of(link).key.equals(DirectionKeys.EMPTY)
                                            || way(other, codings, link) == ways[link]))) {
                unused.add(quote(column.name));
            }
        }
        if (!unused.isEmpty()) {
            reading.warnings.add("%s: %s may give directions, but %s. To use %s, choose it (directionColumn)."
                    .formatted(
                            layout.table().name(),
                            (unused.size() == 1 ? "the column " : "the columns ") + String.join(", ", unused),
                            used < 0
                                    ? "every link was taken as " + (context.usual() == Way.BOTH ? "two-way" : "one-way")
                                    : stated && used == 0
                                            ? "the graph's own were kept"
                                            : "they were taken from " + quote(columns.get(used).name),
                            unused.size() == 1 ? "the column" : "one"));
        }
    }

    private void apply(Way[] ways, boolean overruled) {
        NetworkDraft network = reading.network;
        int split = 0;
        for (int at = first; at < ways.length; at++) {
            int link = at;
            Way way = ways[link];
            if (way == Way.CLOSED) {
                throw new FormatException("it is not clear which column closes links. Choose it (directionColumn).")
                        .at(layout.table().name());
            }
            boolean twoWay = overruled ? reading.twoWay(false) : way == Way.BOTH;
            if (way == Way.BACKWARD && !twoWay) {
                network.reverse(link);
                pairs.forEach(pair -> pair.swap(network, link));
            } else if (twoWay
                    && !overruled
                    && !stated
                    && !pairs.isEmpty()
                    && pairs.stream().anyMatch(pair -> pair.differs(network, link))) {
                int opposite = network.addOpposite(link);
                pairs.forEach(pair -> pair.swap(network, opposite));
                split++;
            } else if (twoWay) {
                network.makeTwoWay(link);
            }
        }
        if (split > 0) {
            reading.warnings.add(
                    ("%s: %s and %s give values by direction. Where the directions differ (%s of the two-way rows), each"
                                    + " became a one-way link. Use %2$s in a scenario: it holds every link's value in its own direction.")
                            .formatted(
                                    layout.table().name(),
                                    quote(pairs.get(0).forwardName()),
                                    quote(pairs.get(0).backwardName()),
                                    Phrases.grouped(split)));
        }
    }
}
