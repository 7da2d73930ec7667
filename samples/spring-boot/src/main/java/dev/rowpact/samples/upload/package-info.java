/** A web application that accepts files of orders. */
@NullMarked
package dev.rowpact.samples.upload;

import org.jspecify.annotations.NullMarked;
