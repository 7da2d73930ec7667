/** The fast ways to read a column from bytes. Each has a small loop of its own, which the JIT compiles early and once. */
@NullMarked
package dev.rowpact.internal.shapes;

import org.jspecify.annotations.NullMarked;
