package dev.rowpact.internal.read;

/** A raw cell in one long: where its bytes start, how many there are, and its kind. */
public final class PackedCell {
    /** The highest limit on a row that leaves every length room. */
    public static final int MOST_ROW_BYTES = 1 << 28;

    private PackedCell() {}

    public static long of(int start, int end, byte kind) {
        return (long) (end - start) << 35 | (long) start << 4 | kind;
    }

    public static int start(long cell) {
        return (int) (cell >>> 4) & Integer.MAX_VALUE;
    }

    public static int length(long cell) {
        return (int) (cell >>> 35);
    }

    public static int end(long cell) {
        return start(cell) + length(cell);
    }

    public static byte kind(long cell) {
        return (byte) (cell & 15);
    }
}
