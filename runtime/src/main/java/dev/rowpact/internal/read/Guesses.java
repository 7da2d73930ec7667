package dev.rowpact.internal.read;

import dev.rowpact.internal.spelling.Evidence;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;

/** What a table's first rows showed of its spelling, by column, for reading its other parts elsewhere. */
public record Guesses(Map<Integer, Evidence> evidence, Set<Integer> untypedTexts) implements Serializable {
    public static final Guesses NONE = new Guesses(Map.of(), Set.of());
}
