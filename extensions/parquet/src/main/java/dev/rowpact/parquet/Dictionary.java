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
    private final int longest;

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
        int most = width;
        for (int i = 0; i < starts.length; i++) {
            int length = page.readInt();
            starts[i] = page.take(length);
            most = Math.max(most, length);
        }
        longest = Math.max(0, most);
    }

    long indexBytes() {
        return 4L * starts.length;
    }

    int longest() {
        return longest;
    }

    Values valuesAt(Runs indices) {
        return new Values() {
            @Override
            public void next(Value into) throws Damage {
                get(checked(indices.next()), into);
            }

            @Override
            public void next(Run into) throws Damage {
                indices.next(into.ints, into.count);
                getAll(into.ints, into);
            }
        };
    }

    private int checked(int index) throws Damage {
        if (index < 0 || index >= count) {
            throw new Damage("a value is not in its column's dictionary");
        }
        return index;
    }

    private void getAll(int[] indices, Run into) throws Damage {
        int length = into.count;
        into.bytes = bytes;
        if (starts.length > 0) {
            for (int i = 0; i < length; i++) {
                int start = starts[checked(indices[i])];
                into.starts[i] = start;
                into.ends[i] = start + ByteCursor.intAt(bytes, start - 4);
            }
        } else if (numeric && width == 8) {
            for (int i = 0; i < length; i++) {
                into.numbers[i] = ByteCursor.longAt(bytes, checked(indices[i]) * 8);
            }
        } else if (numeric && width == 4) {
            for (int i = 0; i < length; i++) {
                into.numbers[i] = ByteCursor.intAt(bytes, checked(indices[i]) * 4);
            }
        } else {
            for (int i = 0; i < length; i++) {
                get(checked(indices[i]), into.value);
                into.numbers[i] = into.value.number;
                into.starts[i] = into.value.start;
                into.ends[i] = into.value.end;
            }
        }
    }

    private void get(int index, Value into) {
        if (width > 0) {
            into.plain(bytes, index * width, width, numeric);
        } else if (booleans) {
            into.number = (bytes[index >>> 3] >> (index & 7)) & 1;
        } else {
            into.slice(bytes, starts[index], ByteCursor.intAt(bytes, starts[index] - 4));
        }
    }
}
