package dev.rowpact.spi;

/** A rule of a contract, for generated code to keep in a constant. Only the runtime implements this. */
public interface RuleHandle {
    /** The rule's position in its contract. */
    int index();

    /** Whether an integer or a character passes. */
    boolean test(long value);

    /** Whether a floating value passes. */
    boolean test(double value);

    /** Whether a value that is not null passes. */
    boolean test(Object value);
}
