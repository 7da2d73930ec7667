/** Contracts, columns, rules, the engine, CSV, JSON and the report. */
module dev.rowpact {
    requires transitive dev.rowpact.annotations;
    requires transitive java.sql;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports dev.rowpact;
    exports dev.rowpact.format;
    exports dev.rowpact.spi;
    exports dev.rowpact.spi.rules;

    uses dev.rowpact.format.TableFormat;
}
