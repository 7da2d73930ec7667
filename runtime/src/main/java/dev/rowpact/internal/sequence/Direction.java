package dev.rowpact.internal.sequence;

import dev.rowpact.internal.types.ValueType;
import org.jspecify.annotations.Nullable;

/** Holds values to a direction: 1 for up, -1 for down, or 0 for that of the first two that differ. */
public final class Direction implements Sequence.Succession {
    private final ValueType type;
    private final boolean strict;
    private int direction;

    public Direction(ValueType type, int direction, boolean strict) {
        this.type = type;
        this.direction = direction;
        this.strict = strict;
    }

    /** The direction, which is 0 until two values have differed. */
    int direction() {
        return direction;
    }

    @Override
    public @Nullable String complaint(Object previous, Object value) {
        int sign = type.compare(value, previous);
        if (sign == ValueType.UNORDERED) {
            return "cannot be ordered after";
        }
        direction = direction == 0 ? sign : direction;
        return sign == 0 ? (strict ? "repeats" : null) : sign == direction ? null : sign > 0 ? "is above" : "is below";
    }

    @Override
    public byte memory() {
        return (byte) direction;
    }

    @Override
    public void recall(byte memory) {
        direction = memory;
    }
}
