package dev.cordon.format.internal.trips;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cordon.core.trips.Trips;
import dev.cordon.format.TripData;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A trip table as bytes: a version, and then, deflated, the places and one column after another. Version 2 adds a column
 * of hours, and is written only for a table that has them. Every later release reads both.
 *
 * <p>Ends are stored as the step from the pair before. Pairs are in order, so the steps are small and deflate to almost
 * nothing, as do fares that repeat.
 */
public final class TripCodec {
    private static final int PLAIN = 1;
    private static final int WITH_HOURS = 2;
    private static final int BUFFER = 1 << 16;

    private TripCodec() {}

    public static byte[] encode(TripData table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(table.hours().length == 0 ? PLAIN : WITH_HOURS);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater, BUFFER), BUFFER))) {
            out.writeInt(table.places().size());
            for (String place : table.places()) {
                byte[] id = place.getBytes(UTF_8);
                out.writeInt(id.length);
                out.write(id);
            }
            Trips pairs = table.rows();
            out.writeInt(pairs.pairCount());
            writeSteps(pairs.from(), out);
            writeSteps(pairs.to(), out);
            writeAmounts(pairs.count(), out);
            writeAmounts(pairs.fare(), out);
            writeSteps(table.hours(), out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    public static TripData decode(byte[] bytes) {
        if (bytes.length == 0 || (bytes[0] != PLAIN && bytes[0] != WITH_HOURS)) {
            throw new IllegalStateException("The trip table was stored by a later Cordon, or is damaged.");
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(bytes, 1, bytes.length - 1)), BUFFER))) {
            String[] places = new String[in.readInt()];
            for (int place = 0; place < places.length; place++) {
                places[place] = new String(in.readNBytes(in.readInt()), UTF_8);
            }
            int count = in.readInt();
            Trips pairs = new Trips(
                    readSteps(count, in), readSteps(count, in), readAmounts(count, in), readAmounts(count, in));
            int[] hours = readSteps(bytes[0] == WITH_HOURS ? count : 0, in);
            if (in.read() >= 0) {
                throw new IOException("More follows after the last column.");
            }
            return new TripData(List.of(places), pairs, hours);
        } catch (IOException failure) {
            throw new IllegalStateException("The stored trip table is damaged.", failure);
        }
    }

    private static void writeSteps(int[] values, DataOutputStream out) throws IOException {
        for (int at = 0; at < values.length; at++) {
            out.writeInt(values[at] - (at == 0 ? 0 : values[at - 1]));
        }
    }

    private static void writeAmounts(double[] values, DataOutputStream out) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private static int[] readSteps(int count, DataInputStream in) throws IOException {
        int[] values = new int[count];
        for (int at = 0; at < count; at++) {
            values[at] = (at == 0 ? 0 : values[at - 1]) + in.readInt();
        }
        return values;
    }

    private static double[] readAmounts(int count, DataInputStream in) throws IOException {
        double[] values = new double[count];
        for (int at = 0; at < count; at++) {
            values[at] = in.readDouble();
        }
        return values;
    }
}
