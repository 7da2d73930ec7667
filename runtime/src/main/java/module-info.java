/** Contracts, columns, rules, the engine, CSV and the report. */
module dev.rowpact {
    requires transitive dev.rowpact.annotations;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports dev.rowpact;
    exports dev.rowpact.format;
    exports dev.rowpact.spi;
    exports dev.rowpact.spi.rules;
}
