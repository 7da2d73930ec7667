/** Writes a contract as SQL that H2, DuckDB and PostgreSQL all read alike. */
@NullMarked
package dev.rowpact.documents.internal.sql;

import org.jspecify.annotations.NullMarked;
