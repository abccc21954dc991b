package dev.cordon.planning.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.cordon.platform.text.Titles;
import java.io.IOException;

/** How reports and archives read and write JSON: strictly, in a stream that stays open. */
public final class Documents {
    public static final ObjectMapper MAPPER = mapper().build();

    /** Reads the value of a field, on which the parser stands, up to its last token. */
    public interface FieldReader {
        void read(String name) throws IOException;
    }

    private Documents() {}

    /** A writer that fails leaves its JSON unclosed, so that no reader takes it for whole. */
    public static JsonMapper.Builder mapper() {
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
                // Element ids are field names, and may be as long as any text.
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(100)
                        .maxNameLength(StreamReadConstraints.DEFAULT_MAX_STRING_LEN)
                        // In an archive's row, a whole scenario is one text.
                        .maxStringLength(
                                (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8))
                        .build())
                .build();
        return JsonMapper.builder(factory)
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
    }

    /** Walks the object on whose opening brace the parser stands. */
    public static void fields(JsonParser json, FieldReader reader) throws IOException {
        expect(json, JsonToken.START_OBJECT, "an object");
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            reader.read(name);
        }
    }

    static void expect(JsonParser json, JsonToken token, String what) {
        if (json.currentToken() != token) {
            throw new IllegalArgumentException("%s should be %s.".formatted(place(json), what));
        }
    }

    /** Where the parser stands, such as {@code answer.routes.3.flow}. */
    static String place(JsonParser json) {
        String path = json.getParsingContext().pathAsPointer().toString();
        return path.isEmpty() ? "The file" : Titles.fitted(path.substring(1).replace('/', '.'), 200);
    }

    /** What is wrong with some JSON, in a user's words. */
    public static String explain(JsonProcessingException failure) {
        String place = failure.getProcessor() instanceof JsonParser json ? place(json) : "A field";
        if (failure instanceof UnrecognizedPropertyException) {
            return place + " is not a known field.";
        } else if (failure instanceof JsonMappingException) {
            return place + " has the wrong kind of value.";
        }
        return failure.getLocation() == null
                ? "The JSON is nested too deeply, or holds too long a value."
                : "The JSON is broken or cut short at line %d, column %d."
                        .formatted(
                                failure.getLocation().getLineNr(),
                                failure.getLocation().getColumnNr());
    }
}
