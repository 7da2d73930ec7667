package dev.rowpact.annotations;

/** What to do with columns of the data that the contract does not name. */
public enum ExtraColumns {
    /** They are passed over. */
    ALLOW,
    /** Each is an {@code extra-column} violation. */
    REJECT
}
