/** Immutable, typed tables in memory that have passed their contract. */
@SuppressWarnings("requires-automatic") // Tablesaw has no module descriptor.
module dev.rowpact.table {
    requires transitive dev.rowpact;
    requires static org.jspecify;
    requires static tablesaw.core;

    exports dev.rowpact.table;
}
