/** Finds what cannot work in a contract, beyond what each rule checks of itself. */
@NullMarked
package dev.rowpact.processor.check;

import org.jspecify.annotations.NullMarked;
