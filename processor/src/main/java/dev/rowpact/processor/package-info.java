/** The annotation processors. A contract is read into a model, checked, and written as Java. */
@NullMarked
package dev.rowpact.processor;

import org.jspecify.annotations.NullMarked;
