/** Writing JSON Schema, whose keywords and patterns ODCS shares. */
@NullMarked
package dev.rowpact.documents.internal.jsonschema;

import org.jspecify.annotations.NullMarked;
