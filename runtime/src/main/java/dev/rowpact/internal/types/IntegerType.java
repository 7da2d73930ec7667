package dev.rowpact.internal.types;

import java.math.BigDecimal;
import java.math.BigInteger;

/** {@code byte}, {@code short}, {@code int} and {@code long}. */
public final class IntegerType extends LongBacked implements NumberType {
    public static final IntegerType BYTE = new IntegerType("byte", Byte.MAX_VALUE);
    public static final IntegerType SHORT = new IntegerType("short", Short.MAX_VALUE);
    public static final IntegerType INT = new IntegerType("int", Integer.MAX_VALUE);
    public static final IntegerType LONG = new IntegerType("long", Long.MAX_VALUE);

    private IntegerType(String name, long max) {
        super(name, -max - 1, max);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        if (!Decimals.isPlainInteger(text)) {
            throw Decimals.notWhole();
        }
        return fromDecimal(Decimals.parse(text, Decimals.MAX_DIGITS));
    }

    @Override
    public Object fromDecimal(BigDecimal decimal) throws Unreadable {
        BigInteger whole = Decimals.whole(decimal);
        if (whole.bitLength() > 63 || whole.longValue() < min() || whole.longValue() > max()) {
            throw new Unreadable("is outside the range of " + name() + ", " + min() + " to " + max());
        }
        return fromLong(whole.longValue());
    }

    @Override
    public boolean isWhole() {
        return true;
    }

    @Override
    public long toLong(Object value) {
        return ((Number) value).longValue();
    }

    @Override
    public Object fromLong(long value) {
        if (this == LONG) {
            return value;
        }
        if (this == INT) {
            return (int) value;
        }
        return this == SHORT ? (Object) (short) value : (Object) (byte) value;
    }
}
