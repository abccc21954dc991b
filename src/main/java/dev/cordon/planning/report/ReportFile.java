package dev.cordon.planning.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Answer;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.format.TripFiles;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.TemporaryFile;
import dev.cordon.platform.text.Titles;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** An uploaded JSON report, whose fields may come in any order. The network and the answer are streamed from disk. */
final class ReportFile {
    private static final List<String> SMALL =
            List.of("format", "version", "summary", "certificate", "scenario", "checksums");
    private static final String FIX = " Give a result's JSON report as Cordon wrote it.";

    private final Path file;
    private final ObjectNode small = Documents.MAPPER.createObjectNode();
    private String stranger = "";
    private boolean nodesComeLate;

    /** Refuses a file that is no report at all, or is from a later release. */
    ReportFile(Path file) throws IOException {
        this.file = file;
        try (JsonParser json = Documents.MAPPER.createParser(file.toFile())) {
            json.nextToken();
            Documents.fields(json, field -> survey(field, json));
            if (json.nextToken() != null) {
                throw new IllegalArgumentException("More follows after the report has ended.");
            }
        } catch (JsonProcessingException broken) {
            throw Refusal.invalid("file", Documents.explain(broken) + FIX);
        } catch (IllegalArgumentException | CharConversionException malformed) {
            throw Refusal.invalid("file", "This file is not one JSON object." + FIX);
        }
        if (!part("format").asText().equals(JsonReport.FORMAT)) {
            throw Refusal.invalid("file", "This file is not a Cordon report." + FIX);
        } else if (part("version").asDouble() != JsonReport.VERSION) {
            throw Refusal.invalid(
                    "file",
                    "This report has format version %s, and this Cordon reads version %d. Check it with a later Cordon."
                            .formatted(Titles.fitted(part("version").toString(), 20), JsonReport.VERSION));
        }
    }

    private void survey(String field, JsonParser json) throws IOException {
        if (SMALL.contains(field)) {
            small.set(field, json.readValueAsTree());
        } else if (field.equals("network") && json.isExpectedStartObjectToken()) {
            boolean[] named = {false};
            Documents.fields(json, list -> {
                nodesComeLate |= named[0] && list.equals("nodes");
                named[0] |= list.equals("links") || list.equals("sets");
                json.skipChildren();
            });
        } else {
            stranger = JsonReport.PARTS.contains(field) ? stranger : field;
            json.skipChildren();
        }
    }

    /** One of the small parts; a missing node if the report lacks it. */
    JsonNode part(String name) {
        return small.path(name);
    }

    /** The name of a part that no report has, or "". */
    String stranger() {
        return stranger;
    }

    NetworkData network() throws IOException {
        if (!nodesComeLate) {
            try (JsonParser json = at("network")) {
                return NetworkDocument.read(json).network();
            }
        }
        // A tool has sorted the fields. Nodes are numbered as they are first named, so their list must be read first.
        try (TemporaryFile sorted = new TemporaryFile()) {
            try (OutputStream out = sorted.output();
                    JsonGenerator copy = Documents.MAPPER.createGenerator(out)) {
                copy.writeStartObject();
                copyNetwork(true, copy);
                copyNetwork(false, copy);
                copy.writeEndObject();
            }
            try (JsonParser json = Documents.MAPPER.createParser(sorted.path().toFile())) {
                return NetworkDocument.read(json).network();
            }
        }
    }

    private void copyNetwork(boolean nodes, JsonGenerator copy) throws IOException {
        try (JsonParser json = at("network")) {
            Documents.fields(json, field -> {
                if (field.equals("nodes") == nodes) {
                    copy.writeFieldName(field);
                    copy.copyCurrentStructure(json);
                } else {
                    json.skipChildren();
                }
            });
        }
    }

    /** Stands in for whichever table the scenario names; a report has only one. */
    TripSource trips() throws IOException {
        try (JsonParser json = at("trips")) {
            TripSource.Table table = new TripSource.Table("", TripFiles.readDocument(json));
            return id -> table;
        }
    }

    Answer answer(NetworkData network) throws IOException {
        try (JsonParser json = at("answer")) {
            return AnswerDocument.read(json, network);
        }
    }

    /** A parser that stands on the part's first token. */
    private JsonParser at(String part) throws IOException {
        JsonParser json = Documents.MAPPER.createParser(file.toFile());
        json.nextToken();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            if (field.equals(part)) {
                return json;
            }
            json.skipChildren();
        }
        json.close();
        throw new IllegalArgumentException("The report has no %s.".formatted(part));
    }
}
