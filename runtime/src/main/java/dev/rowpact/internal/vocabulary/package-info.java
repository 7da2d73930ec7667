/** Vocabularies: their files, and the test of a value against one. */
@NullMarked
package dev.rowpact.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
