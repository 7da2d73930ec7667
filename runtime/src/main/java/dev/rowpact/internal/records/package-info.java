/** Feeds records that already exist to the engine, through their generated validator. */
@NullMarked
package dev.rowpact.internal.records;

import org.jspecify.annotations.NullMarked;
