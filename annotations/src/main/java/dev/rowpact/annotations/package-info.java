/**
 * Annotations that turn a record into the contract for a table. Start with {@link
 * dev.rowpact.annotations.DataContract}.
 *
 * <p>A primitive component is required. Any other may be null unless it is {@link dev.rowpact.annotations.NotNull},
 * and null passes every other rule.
 */
@NullMarked
package dev.rowpact.annotations;

import org.jspecify.annotations.NullMarked;
