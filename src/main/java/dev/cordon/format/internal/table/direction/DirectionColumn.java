package dev.cordon.format.internal.table.direction;

import dev.cordon.format.internal.store.Texts;
import dev.cordon.format.internal.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A column that may give directions: its distinct values, and which of them each link has. */
final class DirectionColumn {

    /** An empty cell on a kind of road that OpenStreetMap takes as one-way. */
    static final String IMPLIED = "(empty, on a roundabout or motorway)";

    private static final String OTHERS = "(other values)";
    private static final int MOST_VALUES = 40;
    private static final int MOST_SPELLINGS = 1_000;

    /** What its name makes of a column. Of several columns, the earliest kind is used. */
    enum Kind {
        /** Yes means two-way. */
        TWO_WAY,
        /** pgRouting's cost and reverse_cost, where a negative cost closes a direction. */
        REVERSE_COST,
        /** Yes means one-way, and so does a code for forward or backward. */
        ONE_WAY,
        DIRECTED,
        /** Codes or words, unless it turns out to hold something else, such as compass points. */
        CODED,
        /** Counts only if it spells directions out, as Gephi's Type does. */
        WORDED,
        /** Two columns with a value for each direction. */
        PAIRED,
        /** Has to do with direction in some way that Cordon does not know. */
        OTHER
    }

    /** {@code text} is the value as the file first spells it, and {@code key} the same in any spelling. */
    static final class Value {
        final String key;
        final String text;
        final long firstRow;
        final int index;
        long count;

        Value(String key, String text, long firstRow, int index) {
            this.key = key;
            this.text = text;
            this.firstRow = firstRow;
            this.index = index;
        }
    }

    final String name;
    final int position;
    final Kind kind;
    final List<Value> values = new ArrayList<>();

    private final Function<Row, String> cell;
    private final Map<String, Value> bySpelling = new HashMap<>();
    private final Map<String, Value> byKey = new HashMap<>();
    private byte[] ofLinks = new byte[0];

    DirectionColumn(String name, int position, Kind kind, Function<Row, String> cell) {
        this.name = name;
        this.position = position;
        this.kind = kind;
        this.cell = cell;
    }

    /** Counts the row's value, and notes it as that of the link that the row is about to become. */
    Value count(Row row, int link) {
        String text = cell.apply(row);
        Value value = bySpelling.get(text);
        if (value == null) {
            value = value(text, row);
            if (bySpelling.size() < MOST_SPELLINGS) {
                bySpelling.put(text, value);
            }
        }
        value.count++;
        if (link >= ofLinks.length) {
            ofLinks = Arrays.copyOf(ofLinks, Texts.capacityFor(link));
        }
        ofLinks[link] = (byte) value.index;
        return value;
    }

    private Value value(String text, Row row) {
        String own = DirectionKeys.of(text);
        boolean room = values.size() < MOST_VALUES || byKey.containsKey(own) || Coding.isKnown(own);
        return byKey.computeIfAbsent(room ? own : OTHERS, key -> {
            Value value =
                    new Value(key, room && !key.equals(DirectionKeys.EMPTY) ? text : key, row.number(), values.size());
            values.add(value);
            return value;
        });
    }

    Value of(int link) {
        return values.get(ofLinks[link] & 0xff);
    }

    boolean has(String key) {
        return byKey.containsKey(key);
    }
}
