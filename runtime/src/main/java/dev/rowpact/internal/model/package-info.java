/** A contract as declared (the specs), and as bound to its columns' types and ready to run (the schema). */
@NullMarked
package dev.rowpact.internal.model;

import org.jspecify.annotations.NullMarked;
