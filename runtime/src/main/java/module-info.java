/** Contracts, columns, rules, the engine, CSV, JSON and the report. */
@SuppressWarnings("module") // The extensions are built later.
module dev.rowpact {
    requires transitive dev.rowpact.annotations;
    requires transitive java.sql;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports dev.rowpact;
    exports dev.rowpact.format;
    exports dev.rowpact.spi;
    exports dev.rowpact.spi.rules;

    // A table is stored on the engine's own types, and a document is bound to them.
    exports dev.rowpact.internal to
            dev.rowpact.catalog,
            dev.rowpact.documents,
            dev.rowpact.pipeline,
            dev.rowpact.table;
    exports dev.rowpact.internal.arrays to
            dev.rowpact.table;
    exports dev.rowpact.internal.block to
            dev.rowpact.documents,
            dev.rowpact.table;
    exports dev.rowpact.internal.checks to
            dev.rowpact.documents,
            dev.rowpact.table;
    exports dev.rowpact.internal.engine to
            dev.rowpact.documents,
            dev.rowpact.table;
    exports dev.rowpact.internal.formats to
            dev.rowpact.documents,
            dev.rowpact.table;
    exports dev.rowpact.internal.model to
            dev.rowpact.catalog,
            dev.rowpact.documents,
            dev.rowpact.pipeline,
            dev.rowpact.table;
    exports dev.rowpact.internal.query to
            dev.rowpact.table;
    exports dev.rowpact.internal.records to
            dev.rowpact.table;
    exports dev.rowpact.internal.report to
            dev.rowpact.catalog,
            dev.rowpact.documents,
            dev.rowpact.table;
    exports dev.rowpact.internal.split to
            dev.rowpact.table;
    exports dev.rowpact.internal.stats to
            dev.rowpact.documents,
            dev.rowpact.table;
    exports dev.rowpact.internal.text to
            dev.rowpact.catalog,
            dev.rowpact.documents,
            dev.rowpact.pipeline,
            dev.rowpact.table;
    exports dev.rowpact.internal.types to
            dev.rowpact.catalog,
            dev.rowpact.documents,
            dev.rowpact.table;
    exports dev.rowpact.internal.files to
            dev.rowpact.catalog,
            dev.rowpact.documents,
            dev.rowpact.pipeline;
    exports dev.rowpact.internal.json to
            dev.rowpact.documents;
    exports dev.rowpact.internal.keys to
            dev.rowpact.documents;
    exports dev.rowpact.internal.patterns to
            dev.rowpact.documents;
    exports dev.rowpact.internal.read to
            dev.rowpact.catalog,
            dev.rowpact.documents,
            dev.rowpact.pipeline;
    exports dev.rowpact.internal.profile to
            dev.rowpact.catalog;
    exports dev.rowpact.internal.vocabulary to
            dev.rowpact.catalog,
            dev.rowpact.pipeline;
    exports dev.rowpact.internal.sequence to
            dev.rowpact.documents;
    exports dev.rowpact.internal.spelling to
            dev.rowpact.documents;
    exports dev.rowpact.internal.spill to
            dev.rowpact.documents;

    uses dev.rowpact.format.TableFormat;
}
