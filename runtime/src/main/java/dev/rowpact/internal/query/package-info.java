/** The predicates and comparators of columns, in a form that can be taken apart. */
@NullMarked
package dev.rowpact.internal.query;

import org.jspecify.annotations.NullMarked;
