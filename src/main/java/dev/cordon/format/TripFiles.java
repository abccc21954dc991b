package dev.cordon.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.cordon.format.internal.trips.TripCodec;
import dev.cordon.format.internal.trips.TripDocument;
import dev.cordon.format.internal.trips.TripFileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/**
 * Reads and writes trip tables. It reads a list of pairs, a matrix, TNTP trips or Cordon's own JSON document, beside which
 * may come a table of codes and a GTFS feed for its fares. Whatever it leaves out or has to guess is in its warnings. Streams
 * stay open.
 */
public final class TripFiles {
    private TripFiles() {}

    /**
     * Reads files that belong together, and returns a refusal together with what was guessed before it.
     *
     * @param corrections by the keys of {@link TripOption}; others are ignored
     * @throws FormatException only for a value that its correction does not take
     */
    public static TripPreview preview(List<SourceFile> files, NetworkData network, Map<String, String> corrections) {
        return TripFileReader.preview(files, network, corrections);
    }

    /** Reads a document for a network, with the same matching, corrections and warnings as a file. */
    public static TripPreview previewDocument(InputStream in, NetworkData network, Map<String, String> corrections) {
        return TripDocument.read(in, network, corrections);
    }

    /**
     * Reads what {@link #writeDocument} wrote, in its order and without a network. The parser stands on the opening brace, and
     * ends on the closing one.
     */
    public static TripData readDocument(JsonParser parser) {
        return TripDocument.read(parser);
    }

    /** Writes the document as the generator's next value. */
    public static void writeDocument(TripData table, String name, JsonGenerator json) throws IOException {
        TripDocument.write(table, name, json);
    }

    public static void writeDocument(TripData table, String name, OutputStream out) throws IOException {
        TripDocument.write(table, name, out);
    }

    /** The compact form in which a table is stored. Every later release decodes it. */
    public static byte[] encode(TripData table) {
        return TripCodec.encode(table);
    }

    public static TripData decode(byte[] bytes) {
        return TripCodec.decode(bytes);
    }
}
