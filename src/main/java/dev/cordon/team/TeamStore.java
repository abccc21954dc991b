package dev.cordon.team;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Titles;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rows of one entity that the caller may see. Every query made here is limited to the caller's teams, or to one of them. */
public final class TeamStore<E extends Owned> {
    /** A subquery and not a list of ids, because Hibernate translates a query with a list anew for each call. */
    private static final String CALLERS_ROWS =
            "from %s e where e.teamId in (select m.teamId from Membership m where m.accountId = :caller)";

    /** For the same reason, a list of up to so many values becomes as many parameters. */
    private static final int MOST_SPELLED_OUT = 25;

    private static final Projection<Long> COUNT = new Projection<>(Long.class, "count(*)");

    private record Selection(String rows, Map<String, Object> parameters) {}

    private final EntityManager entities;
    private final Caller caller;
    private final Class<E> type;
    private final Projection<E> whole;
    private final String callersRows;
    private final String kind;
    private final Set<String> sortable;

    /**
     * Makes a store; one serves all requests.
     *
     * @param kind what messages call a row
     * @param sortable the fields, beside {@code createdAt}, that a list may be ordered by
     */
    public TeamStore(EntityManager entities, Caller caller, Class<E> type, String kind, String... sortable) {
        this.entities = entities;
        this.caller = caller;
        this.type = type;
        this.whole = new Projection<>(type, "e");
        this.callersRows = CALLERS_ROWS.formatted(type.getSimpleName());
        this.kind = kind;
        this.sortable = Set.of(sortable);
    }

    /** The row, for reading. */
    public E get(@Nullable UUID id) {
        return get(id, whole);
    }

    public <T> T get(@Nullable UUID id, Projection<T> read) {
        if (id == null) {
            throw Refusal.notFound(kind);
        }
        return query(read, callersRows("id = :id", id), "").getResultList().stream()
                .findAny()
                .orElseThrow(() -> Refusal.notFound(kind));
    }

    /** The row, if the caller is an editor in its team. */
    public E editable(UUID id) {
        E row = get(id);
        caller.require(row.teamId, Role.EDITOR);
        return row;
    }

    /** As {@link #editable}, and locked until the current transaction ends. */
    public E locked(UUID id) {
        E row = editable(id);
        entities.flush();
        entities.refresh(row, LockModeType.PESSIMISTIC_WRITE);
        return row;
    }

    public Items<E> list(Search search) {
        return list(search, whole);
    }

    public <T> Items<T> list(Search search, Projection<T> read) {
        return list(search, "name", read);
    }

    /** For an entity whose text is searched in another expression than its name. */
    Items<E> list(Search search, String searched) {
        return list(search, searched, whole);
    }

    private <T> Items<T> list(Search search, String searched, Projection<T> read) {
        Selection selection = select(search, searched);
        List<T> items = slice(read, selection, search);
        // A slice that is not full is the last, and so tells the total. An empty one may lie beyond the last.
        boolean last = items.size() < search.slice().limit()
                && (!items.isEmpty() || search.slice().offset() == 0);
        return new Items<>(
                last
                        ? search.slice().offset() + items.size()
                        : query(COUNT, selection, "").getSingleResult(),
                items);
    }

    /** The rows of {@link #list}, without the query that counts them all. */
    public List<E> find(Search search) {
        return slice(whole, select(search, "name"), search);
    }

    private Selection select(Search search, String searched) {
        Map<String, Object> parameters = new HashMap<>();
        StringBuilder rows = new StringBuilder();
        if (search.team() == null) {
            rows.append(callersRows);
            parameters.put("caller", caller.account().id);
        } else {
            rows.append("from ").append(type.getSimpleName()).append(" e where e.teamId = :team");
            parameters.put("team", caller.require(search.team(), Role.VIEWER).teamId());
        }
        new TreeMap<>(search.equal())
                .forEach((field, value) -> rows.append(" and ").append(condition(field, value, parameters)));
        search.conditions().forEach(condition -> rows.append(" and ").append(condition));
        if (!search.text().isBlank()) {
            rows.append(" and locate(lower(:text), lower(").append(searched).append(")) > 0");
            parameters.put("text", Titles.fitted(search.text().strip(), 1000));
        }
        return new Selection(rows.toString(), parameters);
    }

    private static String condition(String field, Object value, Map<String, Object> parameters) {
        if (value instanceof Collection<?> values && !values.isEmpty() && values.size() <= MOST_SPELLED_OUT) {
            StringJoiner condition = new StringJoiner(", :", field + " in (:", ")");
            for (Object each : values) {
                String name = field + parameters.size();
                condition.add(name);
                parameters.put(name, each);
            }
            return condition.toString();
        }
        parameters.put(field, value);
        return field + (value instanceof Collection<?> ? " in :" : " = :") + field;
    }

    private <T> List<T> slice(Projection<T> read, Selection selection, Search search) {
        String field = sortable.contains(search.sort()) ? search.sort() : "createdAt";
        String order = " order by " + (field.equals("name") ? "lower(name)" : field)
                + (search.descending() ? " desc" : " asc") + " nulls last, id";
        return query(read, selection, order)
                .setFirstResult((int) search.slice().offset())
                .setMaxResults(search.slice().limit())
                .getResultList();
    }

    /** How many rows hold this id in any of the fields. */
    public long countWith(UUID id, String... fields) {
        return query(COUNT, callersRows(":id in (%s)".formatted(String.join(", ", fields)), id), "")
                .getSingleResult();
    }

    private Selection callersRows(String condition, UUID id) {
        return new Selection(callersRows + " and " + condition, Map.of("id", id, "caller", caller.account().id));
    }

    private <T> TypedQuery<T> query(Projection<T> read, Selection selection, String order) {
        TypedQuery<T> query =
                entities.createQuery("select " + read.expressions() + " " + selection.rows() + order, read.type());
        selection.parameters().forEach(query::setParameter);
        return query;
    }
}
