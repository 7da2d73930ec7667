package dev.rowpact.internal.types;

import java.math.BigDecimal;

/** {@code BigDecimal} and {@code BigInteger}. */
public final class BigNumberType extends ValueType implements NumberType {
    public static final BigNumberType DECIMAL = new BigNumberType("BigDecimal");
    public static final BigNumberType INTEGER = new BigNumberType("BigInteger");

    private BigNumberType(String name) {
        super(name, Storage.OBJECT);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        if (isWhole() && !Decimals.isPlainInteger(text)) {
            throw Decimals.notWhole();
        }
        return fromDecimal(Decimals.parse(text, Decimals.MAX_DIGITS));
    }

    @Override
    public Object fromDecimal(BigDecimal decimal) throws Unreadable {
        return isWhole() ? Decimals.whole(decimal) : decimal;
    }

    @Override
    public boolean isWhole() {
        return this == INTEGER;
    }

    @Override
    public int compare(Object a, Object b) {
        return a instanceof BigDecimal decimal ? decimal.compareTo((BigDecimal) b) : super.compare(a, b);
    }

    @Override
    public Object canonical(Object value) {
        return value instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : value;
    }
}
