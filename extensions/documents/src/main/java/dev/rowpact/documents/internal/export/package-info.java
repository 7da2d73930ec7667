/** What all exporters share. */
@NullMarked
package dev.rowpact.documents.internal.export;

import org.jspecify.annotations.NullMarked;
