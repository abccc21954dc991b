package dev.cordon.planning.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.format.NetworkDocument;
import dev.cordon.format.TripFiles;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.Release;
import dev.cordon.platform.TemporaryFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/**
 * The complete report, from which the result can be proved again. Every later release reads version 1.
 *
 * @param summary an {@code AnswerSummary}, or a record that adds to its fields
 * @param solvedBy the release of Cordon that solved, which may be earlier than the one that writes
 */
public record JsonReport(ProvedAnswer result, Record summary, String networkName, String solvedBy) {
    public static final String FORMAT = "cordon-report";
    public static final int VERSION = 1;
    public static final List<String> PARTS =
            List.of("summary", "certificate", "scenario", "network", "trips", "answer");

    public void write(OutputStream out) throws IOException {
        write(checksums(), out);
    }

    /** Takes them from a draft on disk, by the same code that later checks them. */
    private Map<String, String> checksums() throws IOException {
        try (TemporaryFile draft = new TemporaryFile()) {
            try (OutputStream out = draft.output()) {
                write(Map.of(), out);
            }
            return Checksums.of(draft.path());
        }
    }

    private void write(Map<String, String> checksums, OutputStream out) throws IOException {
        ObjectNode fields = Documents.MAPPER.valueToTree(summary);
        try (JsonGenerator json = Documents.MAPPER.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeNumberField("version", VERSION);
            json.writeObjectField("certificate", fields.remove("certificate"));
            json.writeObjectField("summary", fields.put("solvedBy", solvedBy).put("writtenBy", Release.VERSION));
            json.writeObjectField("scenario", result.definition().document());
            json.writeFieldName("network");
            NetworkDocument.write(result.network(), networkName, json);
            TripSource.Table trips = result.tripTable().orElse(null);
            if (trips != null) {
                json.writeFieldName("trips");
                TripFiles.writeDocument(trips.data(), trips.name(), json);
            }
            json.writeFieldName("answer");
            AnswerDocument.write(result.answer(), result.network(), json);
            json.writeObjectField("checksums", checksums);
            json.writeEndObject();
        }
    }
}
