/** What was read from a record, and where each part of it stands in the source. */
@NullMarked
package dev.rowpact.processor.model;

import org.jspecify.annotations.NullMarked;
