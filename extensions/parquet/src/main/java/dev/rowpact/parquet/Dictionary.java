package dev.rowpact.parquet;

import org.apache.parquet.format.Type;

/** A chunk's dictionary, left in its page. */
final class Dictionary {
    private final byte[] bytes;
    private final int count;
    private final int width;
    private final boolean numeric;
    private final boolean booleans;
    private final int[] starts;

    Dictionary(ByteCursor page, int count, Node leaf) throws Damage {
        this.bytes = page.bytes;
        this.count = count;
        this.width = leaf.width();
        this.numeric = leaf.isNumeric();
        this.booleans = leaf.element().type == Type.BOOLEAN;
        long least = booleans ? (count + 7L) / 8 : (long) count * (width > 0 ? width : 4);
        if (count < 0 || least > page.remaining()) {
            throw ByteCursor.cutShort();
        }
        starts = new int[leaf.element().type == Type.BYTE_ARRAY ? count : 0];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = page.take(page.readInt());
        }
    }

    long indexBytes() {
        return 4L * starts.length;
    }

    void get(int index, Value into) throws Damage {
        if (index < 0 || index >= count) {
            throw new Damage("a value is not in its column's dictionary");
        }
        if (width > 0) {
            into.plain(bytes, index * width, width, numeric);
        } else if (booleans) {
            into.number = (bytes[index >>> 3] >> (index & 7)) & 1;
        } else {
            into.slice(bytes, starts[index], ByteCursor.intAt(bytes, starts[index] - 4));
        }
    }
}
