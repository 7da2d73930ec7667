/** What a task needs to start the engine. */
@NullMarked
package dev.rowpact.spark.internal.setup;

import org.jspecify.annotations.NullMarked;
