package dev.rowpact.documents.internal.tree;

import dev.rowpact.documents.DocumentException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers all that is wrong with a document, so that it can be refused at once. A message continues from its place. */
public final class Problems {
    private record Problem(Place place, String message, boolean skippable) {}

    private final String document;
    private final boolean skips;
    private final Set<Problem> found = new LinkedHashSet<>();

    public Problems(String document, boolean skipsUnsupported) {
        this.document = document;
        this.skips = skipsUnsupported;
    }

    /** A copy that goes its own way from here, for one of several tables. */
    public Problems fork() {
        Problems copy = new Problems(document, skips);
        copy.found.addAll(found);
        return copy;
    }

    /** Something that is wrong by the document's own standard, or without which there is no contract. */
    public void invalid(Place place, String message) {
        found.add(new Problem(place, message, false));
    }

    /** Something unknown or unsupported. The caller leaves it out and goes on, as the user may have asked. */
    public void unsupported(Place place, String message) {
        found.add(new Problem(place, message, true));
    }

    public int count() {
        return found.size();
    }

    /** Throws unless all that was found may be skipped, and then gives the notes that say so. */
    public List<String> throwOrSkip() {
        List<Problem> sorted = found.stream()
                .sorted(Comparator.comparingInt(problem -> problem.place().line()))
                .toList();
        List<String> refused = sorted.stream()
                .filter(problem -> !skips || !problem.skippable())
                .map(this::line)
                .toList();
        if (!refused.isEmpty()) {
            throw new DocumentException(refused);
        }
        return sorted.stream()
                .map(problem -> "skipped, and so not checked: " + line(problem))
                .toList();
    }

    private String line(Problem problem) {
        return problem.place().say(document, problem.message());
    }
}
