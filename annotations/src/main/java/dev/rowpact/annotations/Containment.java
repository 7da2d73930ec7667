package dev.rowpact.annotations;

/** Which of the values of {@link Contains} a column must have. */
public enum Containment {
    /** All of them. */
    ALL,
    /** At least one. */
    ANY,
    /** All of them, and no other. */
    EXACTLY
}
