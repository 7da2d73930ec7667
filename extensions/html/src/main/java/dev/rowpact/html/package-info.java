/** Reports and contracts as HTML pages, each one file that makes no request. */
@NullMarked
package dev.rowpact.html;

import org.jspecify.annotations.NullMarked;
