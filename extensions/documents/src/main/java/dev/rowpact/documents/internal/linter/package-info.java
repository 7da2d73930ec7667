/** data_linter's table metadata. */
@NullMarked
package dev.rowpact.documents.internal.linter;

import org.jspecify.annotations.NullMarked;
