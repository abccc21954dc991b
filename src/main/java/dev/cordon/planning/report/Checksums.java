package dev.cordon.planning.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cordon.platform.Secrets;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A checksum for each field of each part of a JSON report, such as {@code network.links}. They find the changes that the
 * certificate cannot, because the answer stays right: a name, or a capacity that does not bind. They are no signature.
 *
 * <p>They depend on values alone, and not on spacing, the order of fields or the spelling of numbers. The rule is part of
 * the format, and is in docs/contributing/stored-formats.md.
 */
public final class Checksums {
    private static final int BYTES_KEPT = 8;
    private static final int MOST_FIELDS = 1000;

    private final JsonParser json;
    /** One for each depth of objects. */
    private final List<MessageDigest> digests = new ArrayList<>();

    private Checksums(JsonParser json) {
        this.json = json;
    }

    public static Map<String, String> of(Path report) throws IOException {
        Map<String, String> sums = new LinkedHashMap<>();
        try (JsonParser json = Documents.MAPPER.createParser(report.toFile())) {
            Checksums checksums = new Checksums(json);
            json.nextToken();
            Documents.fields(json, part -> {
                if (!JsonReport.PARTS.contains(part) || json.currentToken() != JsonToken.START_OBJECT) {
                    json.skipChildren();
                    return;
                }
                Documents.fields(json, field -> {
                    byte[] sum = checksums.field(field, 0);
                    if (sums.size() < MOST_FIELDS) {
                        sums.put(part + "." + field, HexFormat.of().formatHex(sum, 0, BYTES_KEPT));
                    }
                });
            });
        }
        return sums;
    }

    private byte[] field(String name, int depth) throws IOException {
        if (depth == digests.size()) {
            digests.add(Secrets.sha256());
        }
        MessageDigest digest = digests.get(depth);
        text(name, digest);
        value(digest, depth);
        return digest.digest();
    }

    private void value(MessageDigest digest, int depth) throws IOException {
        switch (json.currentToken()) {
            case START_OBJECT -> {
                byte[] all = new byte[digest.getDigestLength()];
                Documents.fields(json, name -> {
                    byte[] one = field(name, depth + 1);
                    for (int at = 0; at < all.length; at++) {
                        all[at] ^= one[at];
                    }
                });
                digest.update((byte) '{');
                digest.update(all);
            }
            case START_ARRAY -> {
                digest.update((byte) '[');
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    value(digest, depth);
                }
                digest.update((byte) ']');
            }
            case VALUE_STRING -> text(json.getText(), digest);
            // Adding 0 turns -0 into 0, which JavaScript writes alike.
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                digest.update(ByteBuffer.allocate(9)
                        .put((byte) '#')
                        .putDouble(json.getDoubleValue() + 0.0)
                        .array());
            default -> digest.update(json.getText().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void text(String text, MessageDigest digest) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        digest.update(
                ByteBuffer.allocate(5).put((byte) '"').putInt(bytes.length).array());
        digest.update(bytes);
    }
}
