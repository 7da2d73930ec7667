package dev.rowpact.internal.types;

import java.math.BigDecimal;

/** {@code float} and {@code double}. A float is held as the double of the same value. */
public final class FloatingType extends ValueType implements NumberType {
    public static final FloatingType FLOAT = new FloatingType("float");
    public static final FloatingType DOUBLE = new FloatingType("double");

    private FloatingType(String name) {
        super(name, Storage.DOUBLE);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        boolean finite = Decimals.isPlain(text);
        if (!finite && !isSpecial(text)) {
            throw new Unreadable("is not a number");
        }
        double value = nearest(text);
        if (finite && Double.isInfinite(value)) {
            throw new Unreadable("is too large for a " + name());
        }
        if (value == 0 && !isZero(text)) {
            throw new Unreadable("is too close to zero for a " + name());
        }
        return fromDouble(value);
    }

    /** Whether the text is the plain spelling of NaN or an infinity. */
    public static boolean isSpecial(String text) {
        return text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity") || text.equals("+Infinity");
    }

    /** The value of this type that is nearest to a plain number, rounded once. */
    public double nearest(String plain) {
        return this == FLOAT ? Float.parseFloat(plain) : Double.parseDouble(plain);
    }

    /** The least value of this type above the given one. */
    public double above(double value) {
        return this == FLOAT ? Math.nextUp((float) value) : Math.nextUp(value);
    }

    public Object fromDouble(double value) {
        return this == FLOAT ? (Object) (float) value : (Object) value;
    }

    /** Bits that are equal exactly for the same values: both zeros are one, and so are all NaNs. */
    public static long key(double value) {
        return Double.doubleToLongBits(value + 0.0);
    }

    public static int compare(double a, double b) {
        return a < b ? -1 : a > b ? 1 : a == b ? 0 : UNORDERED;
    }

    @Override
    public int compare(Object a, Object b) {
        return compare(((Number) a).doubleValue(), ((Number) b).doubleValue());
    }

    @Override
    public Object fromDecimal(BigDecimal decimal) throws Unreadable {
        return parse(decimal.toString());
    }

    @Override
    public boolean isWhole() {
        return false;
    }

    @Override
    public Object canonical(Object value) {
        return ((Number) value).doubleValue() + 0.0;
    }

    private static boolean isZero(String plain) {
        for (int i = 0; i < plain.length() && (plain.charAt(i) | 0x20) != 'e'; i++) {
            if (plain.charAt(i) >= '1' && plain.charAt(i) <= '9') {
                return false;
            }
        }
        return true;
    }
}
