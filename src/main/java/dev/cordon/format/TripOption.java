package dev.cordon.format;

import java.util.List;

/** A guess of a trip table's import that the user can correct, under the name that it has in the API and in the form. */
public enum TripOption {
    TRIP_FILE("tripFile", "The file or sheet that holds the trips."),
    ROWS("rows", "What the rows of a matrix are.", "origins", "destinations"),
    FROM("from", "The column, by name or by position from 1, of the place at which a trip starts."),
    TO("to", "The column of the place at which a trip ends."),
    COUNT("count", "The column of the number of travellers, or none if each row is one traveller."),
    FARE("fare", "The column of the fares, or none."),
    HOUR("hour", "The column of the hour in which a trip starts, from 0 to 47, or none."),
    MATCH("match", "What the table calls the network's nodes by.", "id", "label", "zone"),
    CODE_FILE("codeFile", "The file or sheet that says which node each of the table's codes stands for, or none."),
    CODE("code", "The column of that table that holds the codes."),
    NODE("node", "The column of that table that holds the nodes' ids or labels."),
    REPEATS("repeats", "What happens to a pair that is listed twice.", "refuse", "add"),
    UNMATCHED("unmatched", "What happens when most travellers are at places that match no node.", "refuse", "skip"),
    FORMAT("format", "The table's layout.", "list", "matrix", "tntp", "document"),
    HEADER_ROW("headerRow", "The row that names the columns; 0 for none."),
    INCOMPLETE_ROWS(ImportOption.INCOMPLETE_ROWS),
    ENCODING(ImportOption.ENCODING),
    DELIMITER(ImportOption.DELIMITER),
    DECIMAL(ImportOption.DECIMAL);

    /** In front of a place's name, it makes the key of the correction that names that place's node. */
    public static final String PLACE = "place.";

    private final String key;
    private final String description;
    private final String choices;

    TripOption(String key, String description, String... choices) {
        this.key = key;
        this.description = description;
        this.choices = String.join(" ", choices);
    }

    TripOption(ImportOption shared) {
        this(shared.key(), shared.description(), shared.choices().toArray(String[]::new));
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
