package dev.cordon.team;

/**
 * What to read of each row, where a page needs less than the entity or something beside it.
 *
 * @param expressions on the row {@code e}, in the query language, one for each of the record's components
 */
public record Projection<T>(Class<T> type, String expressions) {}
