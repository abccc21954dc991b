package dev.cordon.cli;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.planning.report.Documents;
import dev.cordon.platform.Refusal;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/**
 * Cuts the input of {@code solve} into cases, and never reads further than the line on which a sound case ends. In JSON Lines a
 * broken case spoils only itself. In an array it ends the input.
 */
final class CaseReader {
    private static final int END = -1;

    private final Reader text;

    /** What was read and is to be read again, the next character first. */
    private final Deque<Integer> unread = new ArrayDeque<>();

    private int line = 1;
    private int column = 1;
    private boolean started;
    private boolean inArray;
    private boolean ended;

    CaseReader(InputStream in) throws IOException {
        text = new BufferedReader(decoded(new BufferedInputStream(in)));
    }

    /** UTF-8, or after its mark the UTF-16 that Windows PowerShell writes. */
    private static Reader decoded(BufferedInputStream in) throws IOException {
        in.mark(1);
        boolean wide = in.read() >= 0xFE;
        in.reset();
        return new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    /** True also where {@link #next} has a fault to tell. */
    boolean hasNext() throws IOException {
        if (ended) {
            return false;
        }
        int first = skipSpace();
        if (first == ']' && inArray) {
            inArray = false;
            read();
            return hasNext();
        } else if (first == '[' && !started) {
            started = true;
            inArray = true;
            read();
            return hasNext();
        }
        started = true;
        return first != END || inArray;
    }

    /** The next case, or a refusal that says where its JSON is broken. */
    JsonNode next() throws IOException {
        int firstLine = line;
        int firstColumn = column;
        String json = cut();
        if (json.isEmpty()) {
            throw broken("The array of cases is cut short at line %d. End it with ].".formatted(line));
        } else if (!json.startsWith("{")) {
            throw broken("Line %d starts no case. Give an object with a network and a scenario.".formatted(firstLine));
        }
        JsonNode parsed = parse(json, firstLine, firstColumn);
        requireEnd();
        if (json.indexOf('\uFFFD') >= 0) {
            throw Refusal.invalid("The case at line %d is not UTF-8. Save the file as UTF-8.".formatted(firstLine));
        }
        return parsed;
    }

    /** A line that ends too soon has taken the cases after it for its own, and gives them back. */
    private JsonNode parse(String json, int firstLine, int firstColumn) {
        try {
            return Documents.MAPPER.readTree(json);
        } catch (JsonProcessingException failure) {
            int nextCase = json.indexOf("\n{") + 1;
            if (nextCase > 0 && !inArray) {
                for (int at = json.length() - 1; at >= nextCase; at--) {
                    unread.push((int) json.charAt(at));
                }
                line = firstLine + (int) json.substring(0, nextCase).lines().count();
                column = 1;
                return parse(json.substring(0, nextCase).stripTrailing(), firstLine, firstColumn);
            }
            JsonLocation at = Objects.requireNonNullElse(failure.getLocation(), JsonLocation.NA);
            int lines = Math.max(0, at.getLineNr() - 1);
            throw broken("The JSON is broken at line %d, column %d: %s. Correct it there."
                    .formatted(
                            firstLine + lines,
                            Math.max(1, at.getColumnNr()) + (lines == 0 ? firstColumn - 1 : 0),
                            failure.getOriginalMessage()
                                    .replaceFirst("(?s) \\((start marker|for \\w+ starting) at .*", "")));
        }
    }

    /** A brace too many would end a case early, and have it solved without the fields that follow. */
    private void requireEnd() throws IOException {
        int end = column - 1;
        while (" \t\r,".indexOf(peek()) >= 0) {
            read();
        }
        if (peek() != END && "\n{]".indexOf(peek()) < 0) {
            String message = "The case ends at line %d, column %d, and more follows. Look for a } too many."
                    .formatted(line, end);
            cut();
            throw broken(message);
        }
    }

    private Refusal broken(String message) {
        ended = inArray;
        return Refusal.invalid(inArray ? message + " The rest of the array was not read." : message);
    }

    /** The text up to the brace that closes an object, or else the rest of the line. */
    private String cut() throws IOException {
        StringBuilder json = new StringBuilder();
        boolean object = peek() == '{';
        boolean inString = false;
        int depth = 0;
        for (int next = read(); next != END; next = read()) {
            if (next == '\n' && (!object || inString || (!inArray && peek() == '{' && !expectsValue(json)))) {
                unread.push(next);
                line--;
                break;
            }
            json.append((char) next);
            if (inString && next == '\\' && peek() != '\n' && peek() != END) {
                json.append((char) read());
            } else if (next == '"') {
                inString = !inString;
            } else if (object && !inString && next == '{') {
                depth++;
            } else if (object && !inString && next == '}' && --depth == 0) {
                break;
            }
        }
        return json.toString();
    }

    /** Whether an object on the next line could belong to this case. Otherwise it starts the next one. */
    private static boolean expectsValue(StringBuilder json) {
        int last = json.length() - 1;
        while (Character.isWhitespace(json.charAt(last))) {
            last--;
        }
        return ",:[".indexOf(json.charAt(last)) >= 0;
    }

    /** Passes over white space, the commas between cases and a byte order mark, and returns what comes next. */
    private int skipSpace() throws IOException {
        while (Character.isWhitespace(peek()) || peek() == ',' || peek() == '\uFEFF') {
            read();
        }
        return peek();
    }

    private int peek() throws IOException {
        if (unread.isEmpty()) {
            unread.push(text.read());
        }
        return unread.getFirst();
    }

    private int read() throws IOException {
        int next = peek();
        if (next != END) {
            unread.pop();
        }
        line += next == '\n' ? 1 : 0;
        column = next == '\n' ? 1 : column + 1;
        return next;
    }
}
