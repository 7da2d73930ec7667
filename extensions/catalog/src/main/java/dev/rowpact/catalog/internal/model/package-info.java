/** What is kept of a run and its contract. */
@NullMarked
package dev.rowpact.catalog.internal.model;

import org.jspecify.annotations.NullMarked;
