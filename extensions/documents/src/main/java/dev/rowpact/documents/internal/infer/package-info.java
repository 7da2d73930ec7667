/** Proposes a contract from data: surveys the cells, chooses types, profiles the values, and tries the result. */
@NullMarked
package dev.rowpact.documents.internal.infer;

import org.jspecify.annotations.NullMarked;
