/** Immutable, typed tables in memory that have passed their contract. */
module dev.rowpact.table {
    requires transitive dev.rowpact;
    requires static org.jspecify;

    exports dev.rowpact.table;
}
