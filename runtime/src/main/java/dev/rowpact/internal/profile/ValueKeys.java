package dev.rowpact.internal.profile;

import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A long for each value, the same for equal values in every run: the value itself if it fits, and else a hash. */
final class ValueKeys {
    private static final long SEED = 0x2545F4914F6CDD1DL;

    private final Bytes text = new Bytes();

    static long ofText(byte[] bytes, int start, int end) {
        return Bytes.hash(bytes, start, end, SEED);
    }

    /** SplitMix64's step, after which each bit depends on all. */
    static long scramble(long key) {
        long hash = key + 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 30)) * 0xBF58476D1CE4E5B9L;
        hash = (hash ^ (hash >>> 27)) * 0x94D049BB133111EBL;
        return hash ^ (hash >>> 31);
    }

    /** A value that can be packed has the key that it would have in a packed vector. */
    long of(ValueType type, @Nullable Object value) {
        if (value == null) {
            return SEED;
        }
        if (type instanceof NestedType nested) {
            return ofNested(nested, value);
        }
        if (type instanceof LongBacked backed) {
            return backed.toLong(value);
        }
        if (type instanceof FloatingType) {
            return FloatingType.key(((Number) value).doubleValue());
        }
        Object canonical = type.canonical(value);
        Packing packing = canonical instanceof Instant ? Packing.INSTANT : Packing.of(type);
        if (packing != null) {
            long packed = packing.pack(
                    canonical instanceof BigDecimal round
                                    && round.scale() < 0
                                    && round.scale() > -DecimalScale.LONG_DIGITS
                            ? round.setScale(0)
                            : canonical);
            if (packed != Packing.NONE) {
                return packing.order(packed);
            }
        }
        text.resize(0);
        text.append(type.format(canonical));
        return ofText(text.array(), 0, text.size());
    }

    /** The parts of sets and maps are summed, since their order means nothing. */
    private long ofNested(NestedType type, Object value) {
        long key = 0;
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                long part = scramble(of(type.parts().get(0).type(), item));
                key = type.kind() == NestedType.Kind.SET ? key + part : scramble(key + part);
            }
        } else if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                key += scramble(scramble(of(type.parts().get(1).type(), entry.getKey()))
                        + of(type.parts().get(0).type(), entry.getValue()));
            }
        } else {
            Schema schema = type.contract();
            for (BoundColumn column : schema.columns()) {
                key = scramble(key + scramble(of(column.type(), schema.binding().get(value, column.index()))));
            }
        }
        return key;
    }
}
