package dev.rowpact.internal.model;

import dev.rowpact.internal.types.ValueType;

/** Something in a contract cannot work. The message continues a sentence that starts with the annotation's name. */
public final class DefinitionException extends Exception {
    private static final long serialVersionUID = 1;

    public DefinitionException(String message) {
        super(message);
    }

    public static DefinitionException misfit(ValueType type, String fitting) {
        return new DefinitionException("does not fit " + type.name() + "; it is for " + fitting);
    }

    public static DefinitionException impossible(String reason) {
        return new DefinitionException(reason + ", so no value can pass");
    }
}
