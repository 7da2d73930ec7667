/** How a file format plugs in. A format only delivers cells; matching columns, reading types and judging are shared. */
@NullMarked
package dev.rowpact.format;

import org.jspecify.annotations.NullMarked;
