package dev.cordon.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Set;

/** A file of JSON, which can be walked as often as a reader needs. */
record JsonFile(TextFile text) {
    private static final Set<String> NODE_LINK_FIELDS = Set.of("directed", "multigraph", "graph", "edges");

    /** One walk through the file. */
    interface Walk {
        void read(Json json) throws IOException;
    }

    /** Ends a walk early. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super(null, null, false, false);
        }
    }

    static boolean recognises(TextFile file) {
        return file.head().matches("(?s)(\\{\\s*([\"}'].*)?|\\[\\s*[{\\[\\]].*)");
    }

    /** Ends the walk in progress unless it is to go on. */
    static void continueIf(boolean wanted) {
        if (!wanted) {
            throw new Stop();
        }
    }

    /** Walks the file, and says whether the walk came to its end. */
    boolean walk(Walk walk) throws IOException {
        try (Reader reader = text.open();
                JsonParser parser = Json.FACTORY.createParser(reader)) {
            Json json = new Json(parser);
            json.readFile(text.name(), () -> walk.read(json));
            return true;
        } catch (Stop stop) {
            return false;
        }
    }

    /** The value of {@link ImportOption#FORMAT} that the first telling field points to. */
    String format() throws IOException {
        String[] format = {"document"};
        walk(json -> {
            if (json.is(JsonToken.START_ARRAY)) {
                format[0] = "table";
                continueIf(false);
            }
            json.fields("the file", field -> {
                if (field.equals("features") || field.equals("geometry") || field.equals("coordinates")) {
                    format[0] = "geojson";
                } else if (NODE_LINK_FIELDS.contains(field)) {
                    format[0] = "node-link";
                } else if (field.equals("links")) {
                    json.items("\"links\"", () -> {
                        json.fields("a link", name -> {
                            format[0] = name.equals("source") || name.equals("target") ? "node-link" : format[0];
                            json.skip();
                        });
                        continueIf(false);
                    });
                }
                continueIf(format[0].equals("document"));
                json.skip();
            });
        });
        return format[0];
    }

    /** A list of objects, as data frames and databases export a table. */
    Table table() throws IOException {
        Records records = visitor ->
                walk(json -> json.items("the file", () -> continueIf(visitor.test(attributes(json, "a row")))));
        return records.layout(text.name(), "line", List.of()).table();
    }

    /** The object on which the parser stands. */
    static Attributes attributes(Json json, String what) throws IOException {
        Attributes attributes = new Attributes(json.parser().currentLocation().getLineNr(), List.of());
        json.fields(what, field -> attributes.put(field, json));
        return attributes;
    }
}
