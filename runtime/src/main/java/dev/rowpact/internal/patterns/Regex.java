package dev.rowpact.internal.patterns;

import java.util.List;

/** The part of a pattern's syntax that an automaton can run. */
public sealed interface Regex {
    int UNBOUNDED = -1;

    /** One code point. What it matches is left to the JDK, so classes and escapes mean just what they do there. */
    record Atom(String source, int flags) implements Regex {}

    record Sequence(List<Regex> parts) implements Regex {}

    record Choice(List<Regex> options) implements Regex {}

    record Repeat(Regex body, int min, int max) implements Regex {}

    record Anchor(boolean atStart) implements Regex {}
}
