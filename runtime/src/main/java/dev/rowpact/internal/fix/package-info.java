/** Corrects the cells that can be corrected safely, before their rows are judged. */
@NullMarked
package dev.rowpact.internal.fix;

import org.jspecify.annotations.NullMarked;
