package dev.cordon.team;

import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.TableState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a list should hold.
 *
 * @param team one team, or null for all of the caller's
 * @param text what the name must contain
 * @param equal entity fields and the values that they must have
 * @param conditions further conditions on the row {@code e}, in the query language
 */
public record Search(
        @Nullable UUID team,
        String text,
        Map<String, Object> equal,
        List<String> conditions,
        String sort,
        boolean descending,
        Slice slice) {

    public Search(
            @Nullable UUID team, String text, Map<String, Object> equal, String sort, boolean descending, Slice slice) {
        this(team, text, equal, List.of(), sort, descending, slice);
    }

    /** For the API: newest first. */
    public static Search of(@Nullable UUID team, @Nullable String text, Slice slice) {
        return new Search(team, text == null ? "" : text, Map.of(), "createdAt", true, slice);
    }

    /** For a page's table. */
    public static Search of(@Nullable UUID team, TableState table) {
        return new Search(team, table.filter(), Map.of(), table.sortKey(), table.descending(), table.slice());
    }

    /** Narrows the search, unless the value is null. The field's name comes from code, never from a request. */
    public Search where(String field, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        Map<String, Object> more = new HashMap<>(equal);
        more.put(field, value);
        return new Search(team, text, more, conditions, sort, descending, slice);
    }

    /** Narrows the search by a condition, which comes from code and never from a request. */
    public Search where(String condition) {
        return new Search(
                team,
                text,
                equal,
                Stream.concat(conditions.stream(), Stream.of(condition)).toList(),
                sort,
                descending,
                slice);
    }
}
