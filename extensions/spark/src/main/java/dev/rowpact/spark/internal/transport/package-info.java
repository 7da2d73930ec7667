/** Moving bytes and values through Spark. */
@NullMarked
package dev.rowpact.spark.internal.transport;

import org.jspecify.annotations.NullMarked;
