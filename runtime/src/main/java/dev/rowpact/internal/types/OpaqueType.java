package dev.rowpact.internal.types;

/** A method's parameter that is no column type. Its name stands for its values, whose text may be huge or secret. */
public final class OpaqueType extends ValueType {
    public OpaqueType(String name) {
        super(name, Storage.OBJECT);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        throw new Unreadable("cannot stand for a " + name());
    }

    @Override
    public boolean isOrdered() {
        return false;
    }

    @Override
    public String format(Object value) {
        return "(" + name() + ")";
    }
}
