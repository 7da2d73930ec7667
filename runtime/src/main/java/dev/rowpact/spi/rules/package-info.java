/** The rules, one record for each annotation. Generated code calls their constructors, and nothing else of them is a promise. */
@NullMarked
package dev.rowpact.spi.rules;

import org.jspecify.annotations.NullMarked;
