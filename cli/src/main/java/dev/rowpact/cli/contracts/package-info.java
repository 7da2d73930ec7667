/** Finds the contract that a command names, compiling it if it is a source file. */
@NullMarked
package dev.rowpact.cli.contracts;

import org.jspecify.annotations.NullMarked;
