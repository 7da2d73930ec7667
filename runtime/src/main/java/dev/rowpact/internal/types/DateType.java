package dev.rowpact.internal.types;

import java.time.LocalDate;

/** {@code LocalDate}, held as its epoch day. */
public final class DateType extends LongBacked implements TemporalType {
    public static final DateType INSTANCE = new DateType();

    private DateType() {
        super("LocalDate", LocalDate.MIN.toEpochDay(), LocalDate.MAX.toEpochDay());
    }

    @Override
    public TimeKind kind() {
        return TimeKind.DATE;
    }

    @Override
    public Object parse(String text) throws Unreadable {
        return kind().parse(text);
    }

    @Override
    public long toLong(Object value) {
        return ((LocalDate) value).toEpochDay();
    }

    @Override
    public Object fromLong(long value) {
        return LocalDate.ofEpochDay(value);
    }
}
