/** The constraints of Table Schema that no record can have. */
@NullMarked
package dev.rowpact.documents.internal.frictionless.rules;

import org.jspecify.annotations.NullMarked;
