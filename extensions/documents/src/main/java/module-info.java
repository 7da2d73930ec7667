/** Contracts as documents: loading, building, inferring, exporting and comparing. */
module dev.rowpact.documents {
    requires transitive dev.rowpact;
    requires com.fasterxml.jackson.core;
    requires org.objectweb.asm.commons;
    requires com.fasterxml.jackson.databind;
    requires com.networknt.schema;
    requires org.snakeyaml.engine.v2;
    requires static org.jspecify;

    exports dev.rowpact.documents;
}
