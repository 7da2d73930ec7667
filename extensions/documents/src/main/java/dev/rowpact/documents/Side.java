package dev.rowpact.documents;

/** Those whom a change of a contract can break. */
public enum Side {
    /** Those who write the data. They break when data that passed may now fail. */
    PRODUCERS,
    /** Those who read the data. They break when a guarantee is gone. */
    CONSUMERS
}
