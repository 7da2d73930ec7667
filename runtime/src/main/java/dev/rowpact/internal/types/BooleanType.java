package dev.rowpact.internal.types;

/** {@code boolean}. */
public final class BooleanType extends LongBacked {
    public static final BooleanType INSTANCE = new BooleanType();

    private BooleanType() {
        super("boolean", 0, 1);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        if (!text.equals("true") && !text.equals("false")) {
            throw new Unreadable("is not true or false");
        }
        return text.equals("true");
    }

    @Override
    public boolean isOrdered() {
        return false;
    }

    @Override
    public long toLong(Object value) {
        return (Boolean) value ? 1 : 0;
    }

    @Override
    public Object fromLong(long value) {
        return value != 0;
    }
}
