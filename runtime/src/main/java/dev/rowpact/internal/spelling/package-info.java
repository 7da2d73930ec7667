/** The spellings that lenient reading accepts, and the proof that settles those that could mean two things. */
@NullMarked
package dev.rowpact.internal.spelling;

import org.jspecify.annotations.NullMarked;
