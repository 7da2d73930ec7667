package dev.rowpact.parquet;

import org.apache.parquet.format.Encoding;

/** A page's repetition or definition levels. */
@FunctionalInterface
interface Levels {
    Levels NONE = () -> 0;

    int next() throws Damage;

    default void next(int[] into, int count) throws Damage {
        for (int i = 0; i < count; i++) {
            into[i] = next();
        }
    }

    /** Passes over so many levels if it is quick to see that they all are the given one, and says whether it did. */
    default boolean skipRepeated(int level, int count) throws Damage {
        return false;
    }

    static Levels version1(ByteCursor page, Encoding encoding, int max, int count) throws Damage {
        if (max == 0) {
            return NONE;
        }
        return switch (encoding) {
            case RLE -> version2(page, page.readInt(), max);
            case BIT_PACKED -> new HighBitFirst(page.split(((long) count * width(max) + 7) / 8), width(max));
            default -> throw new Damage("levels are encoded as " + encoding);
        };
    }

    static Levels version2(ByteCursor page, int length, int max) throws Damage {
        ByteCursor part = page.split(length);
        return max == 0 ? NONE : new Runs(part, width(max));
    }

    private static int width(int max) {
        return 32 - Integer.numberOfLeadingZeros(max);
    }

    /** The packing of the earliest files. */
    final class HighBitFirst implements Levels {
        private final ByteCursor in;
        private final int width;
        private long bits;
        private int held;

        HighBitFirst(ByteCursor in, int width) {
            this.in = in;
            this.width = width;
        }

        @Override
        public int next() throws Damage {
            for (; held < width; held += 8) {
                bits = (bits << 8) | in.readByte();
            }
            held -= width;
            return (int) ((bits >>> held) & ((1L << width) - 1));
        }
    }
}
