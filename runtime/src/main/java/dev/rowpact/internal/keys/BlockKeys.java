package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spill.Key;
import dev.rowpact.internal.spill.KeyMap;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.text.Bytes;
import java.util.Arrays;
import java.util.List;

/** The keys of a block's rows that have all their parts, as whole words and with their hashes. It is filled again and again. */
final class BlockKeys {
    int count;
    int[] rows = new int[0];
    long[] hashes = new long[0];
    /** Where each key starts in the bytes, and the last ends. */
    int[] offsets = new int[1];

    private final List<BoundColumn> columns;
    private final KeyCoder coder;
    private final Payload encoded = new Payload();
    private final Key view = new Key();

    BlockKeys(List<BoundColumn> columns, KeyCoder coder) {
        this.columns = columns;
        this.coder = coder;
    }

    /** Finds the rows alone. */
    void select(Block block) {
        if (rows.length < block.size()) {
            rows = new int[block.size() * 5 / 4];
            hashes = new long[rows.length];
            offsets = new int[rows.length + 1];
        }
        count = KeyRows.of(block, columns, rows);
    }

    /** Keys that are only looked up leave no trace in the coder. */
    void read(Block block, boolean mayBeAdded) {
        select(block);
        Vector[] parts = new Vector[columns.size()];
        boolean[] opaque = new boolean[parts.length];
        for (int part = 0; part < parts.length; part++) {
            parts[part] = block.vector(columns.get(part).index());
            opaque[part] = KeyCoder.isOpaque(columns.get(part).type());
        }
        encode(parts, opaque, mayBeAdded);
        hash();
    }

    private void encode(Vector[] parts, boolean[] opaque, boolean mayBeAdded) {
        Bytes bytes = encoded.clear().bytes();
        for (int i = 0; i < count; i++) {
            for (int part = 0; part < parts.length; part++) {
                if (opaque[part]) {
                    bytes.appendWord(coder.numberOf(parts[part].get(rows[i]), mayBeAdded));
                } else {
                    parts[part].appendKey(rows[i], bytes);
                }
            }
            encoded.padToWord();
            offsets[i + 1] = bytes.size();
        }
    }

    /** Reads the next key of one column, for a caller that has set the offsets of those before it. */
    void readOne(int i, Vector values) {
        encoded.bytes().resize(offsets[i]);
        values.appendKey(rows[i], encoded.bytes());
        encoded.padToWord();
        offsets[i + 1] = encoded.bytes().size();
        hashes[i] = coder.hash(bytes(), offsets[i], offsets[i + 1]);
    }

    private void hash() {
        byte[] bytes = bytes();
        for (int i = 0; i < count; i++) {
            hashes[i] = coder.hash(bytes, offsets[i], offsets[i + 1]);
        }
    }

    byte[] bytes() {
        return encoded.bytes().array();
    }

    /** A view that is valid until the next call. */
    Key key(int i) {
        return view.set(bytes(), offsets[i], offsets[i + 1], hashes[i]);
    }

    boolean areSame(int i, int j) {
        return hashes[i] == hashes[j]
                && Arrays.equals(bytes(), offsets[i], offsets[i + 1], bytes(), offsets[j], offsets[j + 1]);
    }

    /** Looks a key up. It is fastest when called for each key in turn. */
    boolean find(int i, KeyMap map, Payload into) {
        if (i % KeyMap.BATCH == 0) {
            map.prefetch(hashes, i, Math.min(count, i + KeyMap.BATCH));
        }
        return map.get(key(i), into);
    }
}
