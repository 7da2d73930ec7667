package dev.rowpact.internal.types;

import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.ValueFactory;
import org.jspecify.annotations.Nullable;

/** A user's own value type, made from text by its static factory and compared by its own methods. */
public final class UserType extends ValueType {
    private final String qualifiedName;
    private final boolean comparable;
    private final @Nullable ValueFactory<?> factory;

    /** At build time the class does not exist yet, so there is no factory, and texts stand in for values. */
    public UserType(String qualifiedName, boolean comparable, @Nullable ValueFactory<?> factory) {
        super(qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1), Storage.OBJECT);
        this.qualifiedName = qualifiedName;
        this.comparable = comparable;
        this.factory = factory;
    }

    public String qualifiedName() {
        return qualifiedName;
    }

    @Override
    public Object parse(String text) throws Unreadable {
        Object value;
        try {
            value = factory == null ? text : factory.from(text);
            probe(value);
        } catch (Throwable thrown) {
            throw new Unreadable("is not a valid " + name() + " (" + UserCode.describe(thrown) + ")", thrown);
        }
        if (value == null) {
            throw new Unreadable("is not a valid " + name());
        }
        return value;
    }

    /** Calls what sets and keys will call, so that a value that throws there is found where that can be reported. */
    @SuppressWarnings({"ReturnValueIgnored", "SelfEquals"})
    public static void probe(@Nullable Object value) {
        if (value != null) {
            value.hashCode();
            value.equals(value);
        }
    }

    @Override
    public String format(Object value) {
        try {
            return String.valueOf(value.toString());
        } catch (Throwable thrown) {
            return name() + " (" + UserCode.describe(thrown) + ")";
        }
    }

    @Override
    public String show(String text) {
        return Words.quoted(text);
    }

    @Override
    public boolean isOrdered() {
        return comparable;
    }

    @Override
    public int compare(Object a, Object b) {
        try {
            return super.compare(a, b);
        } catch (Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
            return UNORDERED;
        }
    }

    @Override
    public boolean isSameAs(ValueType other) {
        return other instanceof UserType that && qualifiedName.equals(that.qualifiedName);
    }
}
