package dev.cordon.platform.web;

import dev.cordon.platform.paging.Slice;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * A table's filter, order and page as the URL holds them, and the URLs that change them.
 *
 * <p>The parameters are {@code q}, {@code sort} (a column's key, with a minus in front for descending) and {@code page}.
 * A prefix tells several tables on one page apart.
 */
public final class TableState {
    private static final Pattern PAGE = Pattern.compile("[1-9]\\d{0,6}");

    private final String path;
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final String prefix;
    private final String defaultSort;
    private final int pageSize;

    public TableState(UriInfo uri, String defaultSort) {
        this(uri, "", defaultSort, 25);
    }

    public TableState(UriInfo uri, String prefix, String defaultSort, int pageSize) {
        this.path = uri.getRequestUri().getRawPath();
        uri.getQueryParameters().forEach((name, values) -> parameters.put(name, values.isEmpty() ? "" : values.get(0)));
        this.prefix = prefix;
        this.defaultSort = defaultSort;
        this.pageSize = pageSize;
    }

    public String path() {
        return path;
    }

    public String filter() {
        return parameters.getOrDefault(filterName(), "").strip();
    }

    public String filterName() {
        return prefix + "q";
    }

    /** The parameters that a new filter leaves as they are. */
    public List<Map.Entry<String, String>> keptByFilter() {
        return allBut(filterName()).stream()
                .filter(entry -> !entry.getKey().equals(prefix + "page"))
                .toList();
    }

    /** The parameters that a form with this one field must carry along. */
    public List<Map.Entry<String, String>> allBut(String name) {
        return parameters.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(name))
                .toList();
    }

    private String sort() {
        return parameters.getOrDefault(prefix + "sort", defaultSort);
    }

    public String sortKey() {
        return descending() ? sort().substring(1) : sort();
    }

    public boolean descending() {
        return sort().startsWith("-");
    }

    public String ariaSort(String key) {
        if (!sortKey().equals(key)) {
            return "none";
        }
        return descending() ? "descending" : "ascending";
    }

    /** Sorts by the column, or turns its order round. Numbers and times start with the largest. */
    public String sortUrl(String key, boolean largestFirst) {
        boolean descending = sortKey().equals(key) ? !descending() : largestFirst;
        return url(Map.of(prefix + "sort", (descending ? "-" : "") + key, prefix + "page", ""));
    }

    public long page() {
        String page = parameters.getOrDefault(prefix + "page", "");
        return PAGE.matcher(page).matches() ? Long.parseLong(page) : 1;
    }

    public long pageCount(long total) {
        return Math.max(1, (total + pageSize - 1) / pageSize);
    }

    /** The URL of the page that lies so many pages on, or back. */
    public String turnUrl(int pages, long total) {
        return url(Map.of(prefix + "page", String.valueOf(Math.min(page() + pages, pageCount(total)))));
    }

    public Slice slice() {
        return new Slice((page() - 1) * pageSize, pageSize);
    }

    private String url(Map<String, String> changes) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        changed.putAll(changes);
        StringJoiner url = new StringJoiner("&", path + "?", "");
        changed.forEach((name, value) -> {
            if (!value.isEmpty()) {
                url.add(Responses.encode(name) + "=" + Responses.encode(value));
            }
        });
        return url.toString();
    }
}
