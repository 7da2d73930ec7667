/** Text for people, and text as UTF-8 bytes. */
@NullMarked
package dev.rowpact.internal.text;

import org.jspecify.annotations.NullMarked;
