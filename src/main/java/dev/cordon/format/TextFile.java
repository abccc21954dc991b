package dev.cordon.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file of text with its encoding worked out: the one place where bytes become characters.
 *
 * @param head the first characters, from which the format is told
 */
record TextFile(String name, Path path, Charset charset, String head) {
    static final int HEAD = 1 << 16;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

    /** A byte-order mark decides, then the user; else UTF-8 if the whole file is that, and else Windows-1252. */
    static TextFile of(SourceFile file, Reading reading) throws IOException {
        byte[] start = start(file);
        if (isBinary(file)) {
            throw new FormatException(
                            "this is not a text file or a workbook. Export the network as CSV, XLSX, GraphML or GeoJSON.")
                    .at(file.name());
        }
        Charset charset = marked(start);
        String chosen = reading.options.get(ImportOption.ENCODING);
        if (charset == null) {
            charset = chosen != null ? Charset.forName(chosen) : unmarked(file, start, reading);
        }
        if (!decodes(file.path(), charset)) {
            throw new FormatException(
                            "it is not valid %s text, or is cut short. Save it again as UTF-8, or choose its encoding."
                                    .formatted(charset.name()))
                    .at(file.name());
        }
        String head = new String(start, charset);

        if (!charset.equals(UTF_8)
                || reading.settings.getOrDefault(ImportOption.ENCODING, "").isEmpty()) {
            reading.settings.put(ImportOption.ENCODING, charset.name());
        }
        return new TextFile(file.name(), file.path(), charset, Padding.strip(head));
    }

    private static @Nullable Charset marked(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (hex.startsWith("efbbbf")) {
            return UTF_8;
        }
        return hex.startsWith("fffe") ? UTF_16LE : hex.startsWith("feff") ? UTF_16BE : wide(start);
    }

    static boolean isBinary(SourceFile file) throws IOException {
        byte[] start = start(file);
        Charset marked = marked(start);
        return new String(start, marked == null ? WINDOWS : marked).indexOf('\0') >= 0;
    }

    private static byte[] start(SourceFile file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            return in.readNBytes(HEAD);
        }
    }

    /** UTF-16 without a mark shows in the zero that most of its characters have on one side. */
    private static @Nullable Charset wide(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 6 > start.length) {
            return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
        }
        return null;
    }

    private static Charset unmarked(SourceFile file, byte[] start, Reading reading) throws IOException {
        Matcher declared = DECLARED.matcher(new String(start, WINDOWS));
        if (declared.lookingAt()
                && !declared.group(1).regionMatches(true, 0, "utf", 0, 3)
                && Charset.isSupported(declared.group(1))) {
            return Charset.forName(declared.group(1));
        }
        if (decodes(file.path(), UTF_8)) {
            return UTF_8;
        }
        reading.warnings.add(
                file.name()
                        + " is not UTF-8 throughout, so it was read as Windows-1252. If accents look wrong, choose its encoding.");
        return WINDOWS;
    }

    private static boolean decodes(Path path, Charset charset) throws IOException {
        try (Reader reader = new InputStreamReader(Files.newInputStream(path), charset.newDecoder())) {
            reader.skip(Long.MAX_VALUE);
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** The characters, without a byte-order mark. */
    Reader open() throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(Files.newInputStream(path), charset));
        int first = reader.read();
        while (first == '\ufeff') {
            first = reader.read();
        }
        if (first >= 0) {
            reader.unread(first);
        }
        return reader;
    }
}
