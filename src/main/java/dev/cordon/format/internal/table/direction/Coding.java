package dev.cordon.format.internal.table.direction;

import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.table.direction.DirectionColumn.Kind;
import dev.cordon.format.internal.table.direction.DirectionColumn.Value;
import dev.cordon.format.internal.text.Flags;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the values of a column of directions mean, decided once all of them are known. */
public final class Coding {
    private static final Set<String> FORWARD_WORDS = words(
            "directed,oneway,one-way,one way,one_way,forward,forwards,ft,ab,in direction,indirection,positive,with,->,-->,=>,→,>");
    private static final Set<String> BACKWARD_WORDS = words(
            "reverse,reversed,backward,backwards,tf,ba,in opposite direction,inoppositedirection,negative,against,<-,<--,←,<");
    private static final Set<String> BOTH_WORDS = words(
            "undirected,mutual,twoway,two-way,two way,two_way,both,both ways,both directions,bothdirections,bidirectional,"
                    + "bi-directional,reversible,alternating,tw,--,<->,<-->,<=>,↔,<>");
    private static final Set<String> CODES = words("-1,0,1,2,3,b,f,t,n,unknown," + DirectionKeys.EMPTY);

    /**
     * What the table around a column tells about it.
     *
     * @param usual the way of a link of which nothing is said
     * @param streets whether it is made from OpenStreetMap, whose conventions then hold without doubt
     * @param oriented whether its writer has already turned each link the way that it runs
     * @param model whether it is a transport model's, in which direction 0 is two-way
     * @param timetable whether it lists routes or trips, whose direction 0 is outbound
     */
    record Context(Way usual, boolean streets, boolean oriented, boolean model, boolean timetable) {}

    private final DirectionColumn column;
    private final Context context;
    private final Way[] ways;

    /** Values that another writer would have meant differently. */
    final List<Value> doubtful = new ArrayList<>();

    /** Values that mean nothing to Cordon. They count as empty. */
    final List<Value> unknown = new ArrayList<>();

    Coding(DirectionColumn column, Context context, Map<String, Way> given) {
        this.column = column;
        this.context = context;
        this.ways = new Way[column.values.size()];
        List<Value> empty = new ArrayList<>();
        Set<Way> seen = EnumSet.noneOf(Way.class);
        for (Value value : column.values) {
            Way way = given.containsKey(value.key) ? given.get(value.key) : meaning(value);
            if (way == null) {
                empty.add(value);
            } else {
                ways[value.index] = way;
                seen.add(way);
            }
        }
        Way whenEmpty = given.getOrDefault(DirectionKeys.EMPTY, whenEmpty(seen));
        for (Value value : empty) {
            ways[value.index] = whenEmpty;
            if (!value.key.equals(DirectionKeys.EMPTY)) {
                unknown.add(value);
            } else if (column.kind != Kind.TWO_WAY && !(column.kind == Kind.ONE_WAY && context.streets())) {
                doubtful.add(value);
            }
        }
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(",", -1));
    }

    static boolean isKnown(String key) {
        return CODES.contains(key) || spelledOut(key) != null || Flags.of(key) != null;
    }

    /** The way that a word or an arrow names in any column. */
    static @Nullable Way spelledOut(String key) {
        if (FORWARD_WORDS.contains(key)) {
            return Way.FORWARD;
        }
        return BACKWARD_WORDS.contains(key) ? Way.BACKWARD : BOTH_WORDS.contains(key) ? Way.BOTH : null;
    }

    public Way of(Value value) {
        return ways[value.index];
    }

    private @Nullable Way meaning(Value value) {
        Way way = switch (column.kind) {
            case REVERSE_COST, PAIRED -> PairedColumns.meaning(value.key);
            case WORDED -> spelledOut(value.key);
            case TWO_WAY ->
                value.key.equals("-1") || value.key.equals("b") ? Way.BOTH : flag(value.key, Way.BOTH, Way.FORWARD);
            case ONE_WAY, DIRECTED -> oneWay(value);
            case CODED, OTHER -> coded(value);
        };
        return way == Way.BACKWARD && context.oriented() && column.kind == Kind.ONE_WAY ? Way.FORWARD : way;
    }

    private static @Nullable Way flag(String key, Way yes, Way no) {
        Boolean flag = Flags.of(key);
        return flag == null ? spelledOut(key) : flag ? yes : no;
    }

    private @Nullable Way oneWay(Value value) {
        boolean lettered = column.has("b") || column.has("ft") || column.has("tf");
        return switch (value.key) {
            case DirectionColumn.IMPLIED -> Way.FORWARD;
            case "b" -> Way.BOTH;
            case "f", "t" -> {
                // F and T are "from" and "to" beside B, and in Geofabrik's layers. R writes false and true like that
                // too.
                boolean coded = lettered || (context.streets() && !value.text.equals(value.key));
                Way way = value.key.equals("f") ? coded ? Way.FORWARD : Way.BOTH : coded ? Way.BACKWARD : Way.FORWARD;
                yield lettered || value.text.equals(value.key) ? way : doubt(value, way);
            }
            // Beside FT and TF, ArcGIS means "no travel" by N, and many cities mean "not one-way".
            case "n" -> lettered ? doubt(value, Way.BOTH) : Way.BOTH;
            // Access writes true as -1.
            case "-1" ->
                column.kind == Kind.DIRECTED
                        ? doubt(value, Way.FORWARD)
                        : column.values.size() == 2 && column.has("0") ? doubt(value, Way.BACKWARD) : Way.BACKWARD;
            // osm2pgrouting: 0 unknown, 1 yes, 2 no, 3 reversible, -1 reversed.
            case "2", "3" -> column.has("-1") ? Way.BOTH : doubt(value, Way.BOTH);
            case "unknown" -> context.streets() ? Way.BOTH : doubt(value, Way.BOTH);
            default -> flag(value.key, Way.FORWARD, Way.BOTH);
        };
    }

    private @Nullable Way coded(Value value) {
        boolean signed = column.has("-1");
        return switch (value.key) {
            case "b" -> Way.BOTH;
            case "f" -> Way.FORWARD;
            case "t" -> Way.BACKWARD;
            case "1" -> Way.FORWARD;
            case "-1" -> Way.BACKWARD;
            case "0" -> signed || context.model() ? Way.BOTH : doubt(value, Way.BOTH);
            // Where another code already means two-way, 2 is the second direction. Otherwise it counts the directions.
            case "2" -> signed ? Way.BOTH : doubt(value, column.has("0") || column.has("3") ? Way.BACKWARD : Way.BOTH);
            case "3" -> doubt(value, Way.BOTH);
            default -> spelledOut(value.key);
        };
    }

    private Way doubt(Value value, Way way) {
        doubtful.add(value);
        return way;
    }

    /** A column that marks only the exceptions leaves the rest empty. */
    private Way whenEmpty(Set<Way> seen) {
        return switch (column.kind) {
            case ONE_WAY -> context.oriented() ? Way.FORWARD : Way.BOTH;
            case TWO_WAY -> seen.equals(Set.of(Way.BOTH)) ? Way.FORWARD : context.usual();
            case CODED, OTHER -> seen.isEmpty() || seen.contains(Way.BOTH) ? context.usual() : Way.BOTH;
            default -> context.usual();
        };
    }

    /** Whether any cell holds something. */
    boolean isFilled() {
        return column.values.stream().anyMatch(value -> !value.key.equals(DirectionKeys.EMPTY));
    }

    /** Whether the column does give directions. Its name settles that, or else at least half of its filled cells. */
    boolean holdsDirections() {
        long filled = column.values.stream()
                .filter(value -> !value.key.equals(DirectionKeys.EMPTY))
                .mapToLong(value -> value.count)
                .sum();
        boolean understood = filled > 0
                && 2 * unknown.stream().mapToLong(value -> value.count).sum() <= filled;
        return switch (column.kind) {
            case TWO_WAY, REVERSE_COST, DIRECTED -> filled > 0;
            case ONE_WAY -> filled > 0 || Headings.normal(column.name).contains("oneway");
            case CODED -> understood && !(context.timetable() && column.has("0") && !column.has("-1"));
            case WORDED, PAIRED -> understood;
            case OTHER -> false;
        };
    }

    /** Whether someone would expect this column to have been used. */
    boolean looksLikeDirections() {
        return column.kind == Kind.WORDED
                ? column.values.stream().anyMatch(value -> value.key.matches("(un)?directed|(one|two).?way"))
                : isFilled();
    }
}
