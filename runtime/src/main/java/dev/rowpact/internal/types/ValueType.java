package dev.rowpact.internal.types;

import dev.rowpact.internal.text.Words;

/** A column's type. As a parser it accepts the type's plain spelling, the one that {@link #format} writes. */
public abstract class ValueType implements TextParser {
    /** What {@link #compare} gives for values with no order between them, such as NaN. */
    public static final int UNORDERED = Integer.MIN_VALUE;

    /** How a block holds the values. */
    public enum Storage {
        LONG,
        DOUBLE,
        TEXT,
        OBJECT
    }

    private final String name;
    private final Storage storage;

    ValueType(String name, Storage storage) {
        this.name = name;
        this.storage = storage;
    }

    /** The name in Java, such as {@code int} or {@code LocalDate}. */
    public final String name() {
        return name;
    }

    public final Storage storage() {
        return storage;
    }

    public String format(Object value) {
        return value.toString();
    }

    /** A value's text as it should stand in a message. */
    public String show(String text) {
        return Words.shortened(text);
    }

    /** Whether a cell's text is the value, or all that it is made from, so that its spaces and spelling count. */
    public final boolean takesTextAsItIs() {
        return this instanceof TextType || this instanceof CharType || this instanceof UserType;
    }

    public boolean isOrdered() {
        return true;
    }

    /** The sign of the difference between two values of an ordered type, or {@link #UNORDERED}. */
    @SuppressWarnings("unchecked")
    public int compare(Object a, Object b) {
        return Integer.signum(((Comparable<Object>) a).compareTo(b));
    }

    /** An object that is equal for two values exactly when the values are the same. */
    public Object canonical(Object value) {
        return value;
    }

    public boolean isSameAs(ValueType other) {
        return this == other;
    }
}
