package dev.cordon.planning.question;

/**
 * What the table of an answer's routes is called.
 *
 * @param amount the heading of the column with each route's flow
 * @param note what the routes are; may be empty
 */
public record RouteWords(String heading, String amount, String note) {}
