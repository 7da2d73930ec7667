package dev.rowpact.spi;

/** A value in a rule: a number, or text to be read as the column's type. */
public record Literal(String text, boolean isNumber) {
    /** A {@code double} of an annotation, as the decimal that was written. */
    public static Literal number(String decimal) {
        return new Literal(decimal, true);
    }

    /** Text to be read as the column's type. */
    public static Literal of(String text) {
        return new Literal(text, false);
    }

    @Override
    public String toString() {
        return text;
    }
}
