package dev.rowpact.parquet;

/** Values stored as all their first bytes, then all their second bytes, and so on. */
final class SplitValues implements Values {
    private final byte[] page;
    private final int start;
    private final int count;
    private final boolean numeric;
    private final byte[] joined;
    private int index;

    SplitValues(ByteCursor in, Node leaf) throws Damage {
        count = in.remaining() / leaf.width();
        if (count == 0 || in.remaining() % leaf.width() != 0) {
            throw ByteCursor.cutShort();
        }
        page = in.bytes;
        start = in.take(0);
        numeric = leaf.isNumeric();
        joined = new byte[leaf.width()];
    }

    @Override
    public void next(Value into) throws Damage {
        if (index == count) {
            throw ByteCursor.cutShort();
        }
        for (int i = 0; i < joined.length; i++) {
            joined[i] = page[start + i * count + index];
        }
        index++;
        into.plain(joined, 0, joined.length, numeric);
    }
}
