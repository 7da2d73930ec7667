package dev.rowpact.internal.types;

import dev.rowpact.internal.text.Words;

/** {@code char}. */
public final class CharType extends LongBacked {
    public static final CharType INSTANCE = new CharType();

    private CharType() {
        super("char", Character.MIN_VALUE, Character.MAX_VALUE);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        if (text.length() != 1) {
            throw new Unreadable("is not a single char");
        }
        return text.charAt(0);
    }

    @Override
    public String show(String text) {
        return Words.quoted(text);
    }

    @Override
    public long toLong(Object value) {
        return (Character) value;
    }

    @Override
    public Object fromLong(long value) {
        return (char) value;
    }
}
