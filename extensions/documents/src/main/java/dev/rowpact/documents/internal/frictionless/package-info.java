/** Frictionless Table Schema and Data Package, in and out. */
@NullMarked
package dev.rowpact.documents.internal.frictionless;

import org.jspecify.annotations.NullMarked;
