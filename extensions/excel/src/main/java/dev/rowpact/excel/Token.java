package dev.rowpact.excel;

/** A piece of a format code. The text of a date part is in lower case, and that of an elapsed one has no brackets. */
record Token(Role role, String text) {
    enum Role {
        LITERAL,
        GENERAL,
        DIGIT,
        POINT,
        COMMA,
        PERCENT,
        SLASH,
        EXPONENT,
        DATE,
        TIME,
        ELAPSED,
        AM_PM,
        SUBSECOND
    }

    boolean is(Role other) {
        return role == other;
    }

    char letter() {
        return text.charAt(0);
    }
}
