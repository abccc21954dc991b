package dev.cordon.planning.question;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import java.util.List;

/**
 * A table on a result's page that only one question has. The reader searches it and turns its pages.
 *
 * @param id its anchor on the page
 * @param noun what a row is; its plural starts the names of the table's parameters in the URL
 */
public record Listing(String id, String noun, Words words, List<Column> columns, Rows rows) {
    /**
     * The text around the table.
     *
     * @param whenEmpty stands in place of the introduction, the table and the note
     * @param search the label of the search box
     */
    public record Words(String heading, String introduction, String whenEmpty, String search, String note) {}

    public record Column(String heading, boolean number) {}

    /** Its text, and smaller text below that, which may be empty. */
    public record Cell(String text, String detail) {
        Cell(String text) {
            this(text, "");
        }
    }

    /** A cell for each column, and the elements that light up on the map when the row is picked. */
    public record Row(List<Cell> cells, int[] elements) {}

    public interface Rows {
        /** A slice of the rows that a search finds. An empty search finds all. */
        Items<Row> find(String search, Slice slice);
    }

    public String plural() {
        return noun + "s";
    }
}
