package dev.rowpact.internal.fix;

import dev.rowpact.internal.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the one allowed word that differs from a text in letter case alone. */
final class LetterCase {
    private final Map<String, Set<String>> byFolded = new HashMap<>();

    LetterCase(List<String> allowed) {
        for (String word : allowed) {
            byFolded.computeIfAbsent(Names.folded(word), folded -> new HashSet<>())
                    .add(word);
        }
    }

    /** Null if none fits, or several do. */
    @Nullable
    String wordFor(String text) {
        Set<String> words = byFolded.getOrDefault(Names.folded(text), Set.of());
        return words.size() == 1 ? words.iterator().next() : null;
    }
}
