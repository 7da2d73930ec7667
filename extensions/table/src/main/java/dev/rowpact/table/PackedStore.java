package dev.rowpact.table;

import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.types.ValueType;
import java.util.BitSet;

/** Decimals or timestamps that all fit in longs. */
final class PackedStore extends Store {
    final long[] packed;
    final Packing packing;

    PackedStore(ValueType type, Packing packing, long[] packed, BitSet nulls) {
        super(type, packed.length, nulls);
        this.packing = packing;
        this.packed = packed;
    }

    @Override
    Object value(int row) {
        return packing.unpack(packed[row]);
    }

    @Override
    Store gather(int[] rows) {
        return new PackedStore(type, packing, LongStore.gather(packed, rows), gatherNulls(rows));
    }

    @Override
    KeyNumbers keys() {
        return KeyNumbers.of(size, nulls, row -> packing.order(packed[row]));
    }

    @Override
    int compare(int a, int b) {
        return Long.compare(packing.order(packed[a]), packing.order(packed[b]));
    }
}
