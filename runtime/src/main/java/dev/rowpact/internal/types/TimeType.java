package dev.rowpact.internal.types;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.temporal.TemporalAccessor;

/** The {@code java.time} types other than the date. Values with an offset are ordered and equal by their instant. */
public final class TimeType extends ValueType implements TemporalType {
    private final TimeKind kind;

    TimeType(TimeKind kind) {
        super(kind.javaType().getSimpleName(), Storage.OBJECT);
        this.kind = kind;
    }

    @Override
    public TimeKind kind() {
        return kind;
    }

    @Override
    public Object parse(String text) throws Unreadable {
        return kind.parse(text);
    }

    @Override
    public boolean isOrdered() {
        return kind != TimeKind.PERIOD && kind != TimeKind.ZONE && kind != TimeKind.OFFSET;
    }

    @Override
    public int compare(Object a, Object b) {
        // Naming the commonest class spares a slow call through an interface.
        return a instanceof LocalDateTime time
                ? Integer.signum(time.compareTo((LocalDateTime) b))
                : super.compare(canonical(a), canonical(b));
    }

    @Override
    public Object canonical(Object value) {
        if (kind.isMoment()) {
            return Instant.from((TemporalAccessor) value);
        }
        if (value instanceof OffsetTime time) {
            return time.atDate(LocalDate.EPOCH).toInstant();
        }
        return value instanceof Period period ? period.normalized() : value;
    }

    @Override
    public boolean isSameAs(ValueType other) {
        return other instanceof TimeType that && (kind == that.kind || (kind.isMoment() && that.kind.isMoment()));
    }
}
