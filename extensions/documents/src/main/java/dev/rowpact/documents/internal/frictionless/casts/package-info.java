/** The types of Table Schema, and the spellings that each takes. */
@NullMarked
package dev.rowpact.documents.internal.frictionless.casts;

import org.jspecify.annotations.NullMarked;
