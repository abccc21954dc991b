package dev.cordon.archive;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.format.FormatException;
import dev.cordon.planning.report.Documents;
import dev.cordon.platform.Failures;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An uploaded archive. It bounds and checks what it unpacks, and turns a fault into a refusal that names the entry. */
final class ArchiveFile implements AutoCloseable {
    /** An archive may unpack to this much, or to {@link #DENSEST} times its own size if that is more. */
    private static final long ALWAYS_UNPACKED = 16L << 30;

    private static final int DENSEST = 200;
    private static final int LARGEST_MANIFEST = 4 << 20;
    /** A row is held in memory several times over, as it was when it was saved. */
    private static final long LONGEST_ROW =
            Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);

    private static final String DAMAGED = "It is damaged or cut short.";

    interface Reader<S, T> {
        T read(S source) throws IOException;
    }

    interface RowReader {
        void read(byte[] line) throws IOException;
    }

    /** A fault whose place is already named. */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;

        Fault(String place, String cause) {
            super(place + ": " + cause, null, false, false);
        }
    }

    private final ZipFile zip;
    private final long largestTotal;
    private long unpacked;

    ArchiveFile(Path file) throws IOException {
        largestTotal = Math.max(ALWAYS_UNPACKED, DENSEST * Files.size(file));
        try {
            zip = new ZipFile(file.toFile());
        } catch (ZipException | EOFException noZip) {
            throw new Fault("The file", "It is not a zip, or it is cut short.");
        }
    }

    Manifest manifest() throws IOException {
        return read(Manifest.FILE, LARGEST_MANIFEST, in -> {
            JsonNode tree = RowJson.WRITER.readTree(in);
            if (!tree.path("format").asText().equals(Manifest.FORMAT)) {
                throw new IllegalArgumentException("This is not a team's archive.");
            } else if (tree.path("version").asInt() != Manifest.VERSION) {
                throw new IllegalArgumentException("The archive has format version %s, which needs a later Cordon."
                        .formatted(Titles.fitted(tree.path("version").toString(), 20)));
            }
            Manifest manifest = RowJson.WRITER.treeToValue(tree, Manifest.class);
            if (manifest.team() == null || manifest.name() == null || manifest.rows() == null) {
                throw new IllegalArgumentException("It lacks the team's id, its name or the counts of rows.");
            }
            return manifest;
        });
    }

    /** Hands over each line of a table, and returns how many there were. */
    long rows(ArchiveTable table, RowReader reader) throws IOException {
        return read(table.file(), entry -> {
            InputStream in = new BufferedInputStream(entry);
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            long count = 0;
            for (int next = in.read(); next >= 0 || line.size() > 0; next = in.read()) {
                if (next >= 0 && next != '\n') {
                    line.write(next);
                } else if (line.size() > 0) {
                    placed(table.file() + ", row " + ++count, line.toByteArray(), row -> {
                        reader.read(row);
                        return row;
                    });
                    line.reset();
                }
                if (line.size() > LONGEST_ROW) {
                    throw new IllegalArgumentException(
                            "Row %d is too long for this server. %s".formatted(count + 1, Failures.moreMemory()));
                }
            }
            return count;
        });
    }

    /** For an entry that is read as a stream. */
    <T> T read(String name, Reader<InputStream, T> reader) throws IOException {
        return read(name, Long.MAX_VALUE, reader);
    }

    private <T> T read(String name, long mostBytes, Reader<InputStream, T> reader) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new Fault(name, "The archive lacks this file.");
        }
        unpacked += entry.getSize();
        if (entry.getSize() > mostBytes || unpacked > largestTotal) {
            throw new Fault(name, "It unpacks to more than this installation can take.");
        }
        return placed(name, entry, found -> {
            try (InputStream raw = zip.getInputStream(found)) {
                Measured in = new Measured(raw, found.getSize());
                T content = reader.read(in);
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != found.getCrc()) {
                    throw new ZipException();
                }
                return content;
            }
        });
    }

    private static <S, T> T placed(String place, S source, Reader<S, T> reader) throws IOException {
        try {
            return reader.read(source);
        } catch (JsonProcessingException malformed) {
            throw new Fault(place, Documents.explain(malformed));
        } catch (ZipException | EOFException | CharConversionException damaged) {
            throw new Fault(place, DAMAGED);
        } catch (UncheckedIOException wrapped) {
            return placed(place, source, unused -> {
                throw wrapped.getCause();
            });
        } catch (Refusal | FormatException | IllegalArgumentException | DateTimeException invalid) {
            throw new Fault(place, String.valueOf(invalid.getMessage()));
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Stops an entry that is longer than the zip says, and stays open for the check at its end. */
    private static final class Measured extends CheckedInputStream {
        private long left;

        Measured(InputStream in, long size) {
            super(in, new CRC32());
            this.left = size;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            left -= Math.max(0, count);
            if (left < 0) {
                throw new ZipException();
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
