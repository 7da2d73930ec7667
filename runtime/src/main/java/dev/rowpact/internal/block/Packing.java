package dev.rowpact.internal.block;

import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** How the usual values of a type fit in a long, so that reading and comparing them makes no objects. */
public enum Packing {
    /** Millionths, above three bits for the scale. */
    DECIMAL,
    /** Nanoseconds since 1970. */
    DATE_TIME,
    /** Nanoseconds since 1970 in UTC. */
    INSTANT;

    /** Stands for a value that does not fit. */
    public static final long NONE = Long.MIN_VALUE;

    private static final int MOST_SCALE = 6;
    private static final int SCALE_BITS = 3;
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1_000, 100, 10, 1};
    private static final long MOST_UNSCALED = 1_000_000_000_000L;
    private static final long NANOS_A_SECOND = 1_000_000_000L;
    private static final long MOST_SECONDS = Long.MAX_VALUE / NANOS_A_SECOND - 1;

    public static @Nullable Packing of(ValueType type) {
        if (type instanceof TemporalType time) {
            return time.kind() == TimeKind.DATE_TIME ? DATE_TIME : time.kind() == TimeKind.INSTANT ? INSTANT : null;
        }
        return type == BigNumberType.DECIMAL ? DECIMAL : null;
    }

    public static long ofDecimal(long unscaled, int scale) {
        return scale < 0 || scale > MOST_SCALE || unscaled >= MOST_UNSCALED || unscaled <= -MOST_UNSCALED
                ? NONE
                : ((unscaled * MILLIONTHS[scale]) << SCALE_BITS) | scale;
    }

    public static long ofTime(long epochSecond, long nanos) {
        return Math.abs(epochSecond) > MOST_SECONDS ? NONE : epochSecond * NANOS_A_SECOND + nanos;
    }

    /** The value packed, or {@link #NONE}, which is also what a value of another class gives. */
    public long pack(Object value) {
        if (this == DECIMAL && value instanceof BigDecimal decimal) {
            return decimal.precision() > 18
                    ? NONE
                    : ofDecimal(decimal.unscaledValue().longValue(), decimal.scale());
        }
        if (this == DATE_TIME && value instanceof LocalDateTime time) {
            return INSTANT.pack(time.toInstant(ZoneOffset.UTC));
        }
        return this == INSTANT && value instanceof Instant instant
                ? ofTime(instant.getEpochSecond(), instant.getNano())
                : NONE;
    }

    public Object unpack(long packed) {
        if (this == DECIMAL) {
            int scale = (int) packed & ((1 << SCALE_BITS) - 1);
            return BigDecimal.valueOf((packed >> SCALE_BITS) / MILLIONTHS[scale], scale);
        }
        Instant instant = Instant.ofEpochSecond(0, packed);
        return this == INSTANT ? instant : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }

    /** A long that compares as the packed value does. */
    public long order(long packed) {
        return this == DECIMAL ? packed >> SCALE_BITS : packed;
    }
}
