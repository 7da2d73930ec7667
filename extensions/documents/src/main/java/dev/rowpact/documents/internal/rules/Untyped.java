package dev.rowpact.documents.internal.rules;

import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.internal.types.Unreadable;

/** Reads a column whose document does not say what is in it. The values are text, and for lists and objects JSON. */
public enum Untyped implements PlainCast {
    ANY("any value", FieldType.ANY),
    LIST("a list", FieldType.ARRAY),
    OBJECT("an object", FieldType.OBJECT);

    private final String noun;
    private final FieldType type;

    Untyped(String noun, FieldType type) {
        this.noun = noun;
        this.type = type;
    }

    /** JSON gets one spelling, so that equal values are equal keys. */
    @Override
    public Object parse(String text) throws Unreadable {
        return type.parsePlain(text);
    }

    @Override
    public boolean allowsShortcuts() {
        return this == ANY;
    }

    @Override
    public boolean givesJson() {
        return this != ANY;
    }

    @Override
    public String toString() {
        return noun;
    }
}
