package dev.rowpact.parquet;

/** Values one after another: of a fixed width, or each after its length. */
final class PlainValues implements Values {
    private final ByteCursor in;
    private final int width;
    private final boolean numeric;

    PlainValues(ByteCursor in, Node leaf) {
        this.in = in;
        this.width = leaf.width();
        this.numeric = leaf.isNumeric();
    }

    /** The length of the longest value that can be read from a page of varying ones. */
    static int longest(ByteCursor page) throws Damage {
        byte[] bytes = page.bytes;
        int at = page.take(0);
        int end = at + page.remaining();
        int longest = 0;
        while (end - at >= 4) {
            int length = ByteCursor.intAt(bytes, at);
            if (length < 0 || length > end - at - 4) {
                break;
            }
            longest = Math.max(longest, length);
            at += 4 + length;
        }
        return longest;
    }

    @Override
    public void next(Value into) throws Damage {
        int length = width > 0 ? width : in.readInt();
        into.plain(in.bytes, in.take(length), length, numeric);
    }

    @Override
    public void next(Run into) throws Damage {
        byte[] bytes = in.bytes;
        int count = into.count;
        into.bytes = bytes;
        if (!numeric) {
            for (int i = 0; i < count; i++) {
                int length = width > 0 ? width : in.readInt();
                int start = in.take(length);
                into.starts[i] = start;
                into.ends[i] = start + length;
            }
            return;
        }
        int first = in.take((long) count * width);
        for (int i = 0; i < count; i++) {
            into.numbers[i] =
                    width == 4 ? ByteCursor.intAt(bytes, first + i * 4) : ByteCursor.longAt(bytes, first + i * 8);
        }
    }
}
