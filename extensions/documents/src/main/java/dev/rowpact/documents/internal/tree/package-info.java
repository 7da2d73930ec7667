/** JSON and YAML as values that know their places. */
@NullMarked
package dev.rowpact.documents.internal.tree;

import org.jspecify.annotations.NullMarked;
