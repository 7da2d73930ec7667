/** The Open Data Contract Standard 3. */
@NullMarked
package dev.rowpact.documents.internal.odcs;

import org.jspecify.annotations.NullMarked;
