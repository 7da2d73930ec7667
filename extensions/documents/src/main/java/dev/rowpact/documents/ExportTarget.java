package dev.rowpact.documents;

/** A form that a contract can be written in. */
public enum ExportTarget {
    /** A Frictionless Table Schema, with the other rules in an extension property. */
    TABLE_SCHEMA,
    /** A JSON Schema of one row. */
    JSON_SCHEMA,
    /** A contract in the Open Data Contract Standard. */
    ODCS,
    /** A Great Expectations suite. */
    GX,
    /** A {@code CREATE TABLE} statement with checks. */
    SQL,
    /** A page of documentation. */
    MARKDOWN,
    /** The source of a record. */
    JAVA
}
