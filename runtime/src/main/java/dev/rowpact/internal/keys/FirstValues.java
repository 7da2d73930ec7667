package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.ValueType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the rows of a key to the first value that each dependent column had. */
final class FirstValues implements Groups.Rule<FirstValues.@Nullable First[]> {
    /** A value as the bytes of a key. */
    @SuppressWarnings("ArrayRecordComponent")
    record First(byte[] value, String shown, long row) {}

    private final List<BoundColumn> key;
    private final List<BoundColumn> dependents;
    private final KeyCoder coder = new KeyCoder();
    private final Bytes value = new Bytes();

    FirstValues(List<BoundColumn> key, List<BoundColumn> dependents) {
        this.key = key;
        this.dependents = dependents;
    }

    @Override
    public @Nullable First[] newGroup() {
        return new First[dependents.size()];
    }

    @Override
    public boolean judge(@Nullable First[] firsts, Block block, int row, Failures out) {
        boolean changed = false;
        boolean failed = false;
        for (int i = 0; i < firsts.length; i++) {
            BoundColumn column = dependents.get(i);
            First first = firsts[i];
            if (!readValue(block.vector(column.index()), column.type(), row)) {
                continue;
            }
            if (first == null) {
                firsts[i] = new First(
                        Arrays.copyOf(value.array(), value.size()),
                        block.shown(column.index(), row),
                        block.number(row));
                changed = true;
            } else if (!failed
                    && !Arrays.equals(first.value(), 0, first.value().length, value.array(), 0, value.size())) {
                failed = true;
                out.add(
                        row,
                        KeyValues.show(block, key, row) + " has " + column.name() + " "
                                + block.shown(column.index(), row) + " here, but " + first.shown() + " in row "
                                + first.row());
            }
        }
        return changed;
    }

    private boolean readValue(Vector values, ValueType type, int row) {
        if (!values.hasValue(row) || !values.isWhole(row)) {
            return false;
        }
        value.resize(0);
        if (KeyCoder.isOpaque(type)) {
            value.appendWord(coder.numberOf(values.get(row), true));
        } else {
            values.appendKey(row, value);
        }
        return true;
    }

    @Override
    public void write(@Nullable First[] firsts, Payload out) {
        for (First first : firsts) {
            out.putText(first == null ? null : first.shown());
            if (first != null) {
                out.putBytes(first.value()).putLong(first.row());
            }
        }
    }

    @Override
    public @Nullable First[] read(Payload in) {
        @Nullable First[] firsts = newGroup();
        for (int i = 0; i < firsts.length; i++) {
            String shown = in.getTextOrNull();
            firsts[i] = shown == null ? null : new First(in.getBytes(), shown, in.getLong());
        }
        return firsts;
    }
}
