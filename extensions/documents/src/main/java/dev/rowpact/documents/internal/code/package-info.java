/** Tells whether the Java code behind two contracts is the same. */
@NullMarked
package dev.rowpact.documents.internal.code;

import org.jspecify.annotations.NullMarked;
