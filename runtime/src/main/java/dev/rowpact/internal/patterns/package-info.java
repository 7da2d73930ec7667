/** Matches {@code java.util.regex} patterns without ever hanging: by an automaton where the pattern allows, and within a budget otherwise. The libraries that build automata have syntax of their own or no cap on their size. */
@NullMarked
package dev.rowpact.internal.patterns;

import org.jspecify.annotations.NullMarked;
