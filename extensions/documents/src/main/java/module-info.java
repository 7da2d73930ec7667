/** Contracts as documents: loading, building, inferring, exporting and comparing. */
@SuppressWarnings("module") // The pipeline is built later.
module dev.rowpact.documents {
    requires transitive dev.rowpact;
    requires com.fasterxml.jackson.core;
    requires org.objectweb.asm.commons;
    requires com.fasterxml.jackson.databind;
    requires com.networknt.schema;
    requires org.snakeyaml.engine.v2;
    requires static org.jspecify;

    exports dev.rowpact.documents;

    // A pipeline's config is a document too.
    exports dev.rowpact.documents.internal.diff to
            dev.rowpact.catalog,
            dev.rowpact.pipeline;
    exports dev.rowpact.documents.internal.gx to
            dev.rowpact.pipeline;
    exports dev.rowpact.documents.internal.tree to
            dev.rowpact.pipeline;
}
