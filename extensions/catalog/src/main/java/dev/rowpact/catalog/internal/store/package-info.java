/** The SQLite file. */
@NullMarked
package dev.rowpact.catalog.internal.store;

import org.jspecify.annotations.NullMarked;
