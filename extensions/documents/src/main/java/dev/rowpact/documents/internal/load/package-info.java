/** What all importers share. */
@NullMarked
package dev.rowpact.documents.internal.load;

import org.jspecify.annotations.NullMarked;
