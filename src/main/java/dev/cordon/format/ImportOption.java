package dev.cordon.format;

import java.util.List;

/** A guess of the import that the user can correct, under the name that it has in the API and in the preview's form. */
public enum ImportOption {
    FORMAT(
            "format",
            "The file's format.",
            "table",
            "sets",
            "matrix",
            "adjacency",
            "gmns",
            "tntp",
            "graphml",
            "dimacs",
            "node-link",
            "geojson",
            "document",
            "osm",
            "gtfs",
            "shapefile",
            "geopackage"),
    ENCODING("encoding", "The character encoding, such as UTF-8, windows-1250 or Shift_JIS."),
    DELIMITER("delimiter", "What separates the cells of a table.", "comma", "semicolon", "tab", "pipe", "space"),
    DECIMAL("decimal", "The decimal mark, which settles forms such as 1,234.", "point", "comma"),
    HEADER_ROW("headerRow", "The row that names the columns of the link or set table; 0 for none."),
    LINK_FILE("linkFile", "The file, sheet or layer that holds the links."),
    FROM("from", "The column, by name or by position from 1, of the node at which a link starts."),
    TO("to", "The column of the node at which a link ends."),
    LINK_ID("linkId", "The column of the links' ids, or none."),
    DIRECTION("direction", "The direction of every link, whatever the file says.", "one-way", "two-way"),
    DIRECTION_COLUMN("directionColumn", "The column that says which way each link runs, or none."),
    DIRECTION_VALUES(
            "directionValues",
            "What values in that column mean, such as 0=two-way,1=forward,2=backward,9=closed,(empty)=two-way."),
    INCOMPLETE_ROWS("incompleteRows", "What happens to a row that lacks one of its ends.", "refuse", "skip"),
    NODE_FILE("nodeFile", "The file, sheet or layer that holds the nodes, or none."),
    NODE_HEADER_ROW("nodeHeaderRow", "The row that names the columns of the node table; 0 for none."),
    NODE_ID("nodeId", "The column of the nodes' ids."),
    LABEL("label", "The column of the nodes' labels, or none."),
    X("x", "The column of the nodes' x or longitude, or none."),
    Y("y", "The column of the nodes' y or latitude, or none."),
    FIRST_THROUGH_NODE(
            "firstThroughNode", "Paths may start or end at nodes with a lower number than this, but not pass them."),
    LINK_LABEL("linkLabel", "The column of the links' labels, such as street names, or none."),
    CRS(
            "crs",
            "The coordinates' system, such as EPSG:27700, to convert them from to longitude and latitude; file for the one that the file names; or none."),
    JOIN(
            "join",
            "Where lines meet: at shared vertices, only at their ends, or also wherever they cross.",
            "vertices",
            "ends",
            "crossings"),
    SNAP("snap", "The distance in metres within which the end of a line is joined to another line."),
    WAYS("ways", "The OpenStreetMap ways to keep: main, roads, paths or rail, or several with commas between them."),
    BOX("box", "The part of an OpenStreetMap extract to keep, as west,south,east,north in degrees."),
    SERVICE_DATE("serviceDate", "The day whose GTFS trips count, as 2026-03-31."),
    AFTER("after", "GTFS rides count from this time, as 06:00."),
    BEFORE("before", "GTFS rides count until this time, as 14:00."),
    MERGE_STOPS("mergeStops", "The distance in metres within which GTFS stops of one name become one node.");

    /** The value that says that no column or file has a role. */
    public static final String NONE = "none";

    /** The value of {@link #CRS} that converts from whichever system the file names. */
    public static final String AS_IN_FILE = "file";

    private final String key;
    private final String description;
    private final String choices;

    ImportOption(String key, String description, String... choices) {
        this.key = key;
        this.description = description;
        this.choices = String.join(" ", choices);
    }

    public String key() {
        return key;
    }

    public String description() {
        return description;
    }

    /** The values that it takes, or none if it takes any text. */
    public List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.split(" ", -1));
    }
}
