/** Records runs in an embedded database, and finds them again. */
module dev.rowpact.catalog {
    requires transitive dev.rowpact;
    requires dev.rowpact.documents;
    requires com.fasterxml.jackson.databind;
    requires org.xerial.sqlitejdbc;
    requires static org.jspecify;

    exports dev.rowpact.catalog;

    opens dev.rowpact.catalog.internal.model to
            com.fasterxml.jackson.databind;
}
