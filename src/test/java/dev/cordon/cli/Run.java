package dev.cordon.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.platform.text.JsonText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One run of a command in this process, with all that it printed. */
record Run(int status, String out, String err) {
    static Run of(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Commands.run(
                new Streams(new ByteArrayInputStream(input), out, new PrintStream(err, true, StandardCharsets.UTF_8)),
                args);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Run command(Object... args) {
        return of(new byte[0], Stream.of(args).map(Object::toString).toArray(String[]::new));
    }

    static Run solve(String cases, String... options) {
        return of(
                cases.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("solve"), Stream.of(options)).toArray(String[]::new));
    }

    List<JsonNode> lines() {
        return out.lines().map(line -> JsonText.read(line, JsonNode.class)).toList();
    }

    /** For each line, its error or else its value to six places. */
    List<String> answers() {
        return lines().stream()
                .map(line -> line.has("error")
                        ? line.get("error").asText()
                        : String.format(
                                Locale.ROOT, "%.6f", line.at("/summary/value").asDouble()))
                .toList();
    }
}
