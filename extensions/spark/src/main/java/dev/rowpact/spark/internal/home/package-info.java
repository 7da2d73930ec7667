/** Where each partition's failures meet its rows. */
@NullMarked
package dev.rowpact.spark.internal.home;

import org.jspecify.annotations.NullMarked;
