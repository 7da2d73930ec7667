/** Rules and formats that several standards share. */
@NullMarked
package dev.rowpact.documents.internal.rules;

import org.jspecify.annotations.NullMarked;
