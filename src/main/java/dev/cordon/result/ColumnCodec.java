package dev.cordon.result;

import dev.cordon.core.Columns;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Columns as bytes, big-endian: their number, then for each its name, a type letter, its length and its values. Type
 * {@code S} is a column of doubles that is mostly 0, kept as a count and that many pairs of index and value.
 */
final class ColumnCodec {
    private static final int PAIR_BYTES = Integer.BYTES + Double.BYTES;

    /** Above any network's size, and below what would exhaust memory when a damaged length is believed. */
    private static final int LONGEST_SPARSE = 20_000_000;

    private ColumnCodec() {}

    /** Exactly how many bytes {@link #write} takes. */
    static long length(Columns columns) {
        long length = Integer.BYTES;
        for (String name : columns.names()) {
            length += Integer.BYTES + name.getBytes(StandardCharsets.UTF_8).length + 1 + Integer.BYTES;
            Object array = columns.array(name);
            if (array instanceof int[] ints) {
                length += (long) Integer.BYTES * ints.length;
            } else if (array instanceof long[] longs) {
                length += (long) Long.BYTES * longs.length;
            } else {
                double[] doubles = (double[]) array;
                length += sparse(doubles)
                        ? Integer.BYTES + (long) PAIR_BYTES * nonZero(doubles)
                        : (long) Double.BYTES * doubles.length;
            }
        }
        return length;
    }

    static void write(Columns columns, ByteBuffer out) {
        out.putInt(columns.names().size());
        for (String name : columns.names()) {
            byte[] text = name.getBytes(StandardCharsets.UTF_8);
            out.putInt(text.length).put(text);
            Object array = columns.array(name);
            if (array instanceof int[] ints) {
                take(out.put((byte) 'I').putInt(ints.length), ints.length, Integer.BYTES)
                        .asIntBuffer()
                        .put(ints);
            } else if (array instanceof long[] longs) {
                take(out.put((byte) 'L').putInt(longs.length), longs.length, Long.BYTES)
                        .asLongBuffer()
                        .put(longs);
            } else {
                writeDoubles((double[]) array, out);
            }
        }
    }

    private static void writeDoubles(double[] values, ByteBuffer out) {
        if (!sparse(values)) {
            take(out.put((byte) 'D').putInt(values.length), values.length, Double.BYTES)
                    .asDoubleBuffer()
                    .put(values);
            return;
        }
        out.put((byte) 'S').putInt(values.length).putInt(nonZero(values));
        for (int at = 0; at < values.length; at++) {
            if (values[at] != 0) {
                out.putInt(at).putDouble(values[at]);
            }
        }
    }

    static Columns read(ByteBuffer in) {
        Columns columns = Columns.EMPTY;
        for (int left = in.getInt(); left > 0; left--) {
            String name = readText(in);
            byte type = in.get();
            int length = in.getInt();
            switch (type) {
                case 'I' -> {
                    ByteBuffer bytes = take(in, length, Integer.BYTES);
                    int[] values = new int[length];
                    bytes.asIntBuffer().get(values);
                    columns = columns.with(name, values);
                }
                case 'L' -> {
                    ByteBuffer bytes = take(in, length, Long.BYTES);
                    long[] values = new long[length];
                    bytes.asLongBuffer().get(values);
                    columns = columns.with(name, values);
                }
                case 'D' -> {
                    ByteBuffer bytes = take(in, length, Double.BYTES);
                    double[] values = new double[length];
                    bytes.asDoubleBuffer().get(values);
                    columns = columns.with(name, values);
                }
                case 'S' -> columns = columns.with(name, readSparse(in, length));
                default -> throw new IllegalStateException("Unknown column type " + type);
            }
        }
        return columns;
    }

    private static double[] readSparse(ByteBuffer in, int length) {
        if (length < 0 || length > LONGEST_SPARSE) {
            throw new IllegalStateException("Impossible column length " + length);
        }
        double[] values = new double[length];
        for (int left = in.getInt(); left > 0; left--) {
            int at = in.getInt();
            values[at] = in.getDouble();
        }
        return values;
    }

    /** A length and that many bytes of UTF-8. */
    static String readText(ByteBuffer in) {
        return StandardCharsets.UTF_8.decode(take(in, in.getInt(), 1)).toString();
    }

    /** The buffer's next items, which it then moves past. */
    private static ByteBuffer take(ByteBuffer buffer, int count, int bytesEach) {
        if (count < 0 || count > buffer.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = buffer.slice(buffer.position(), count * bytesEach);
        buffer.position(buffer.position() + part.capacity());
        return part;
    }

    private static boolean sparse(double[] values) {
        return values.length <= LONGEST_SPARSE && nonZero(values) < values.length / 2;
    }

    private static int nonZero(double[] values) {
        int count = 0;
        for (double value : values) {
            count += value != 0 ? 1 : 0;
        }
        return count;
    }
}
