package dev.rowpact.internal.expect;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Match;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares what is found with a list, keeping only a few examples of what is not listed. */
public final class Sightings {
    private static final int MOST_OTHERS = 10;

    private final Match match;
    private final Set<String> listed;
    private final Set<String> seen = new HashSet<>();
    private final Set<String> others = new LinkedHashSet<>();
    private boolean moreOthers;

    public Sightings(Match match, List<String> listed) {
        if (listed.isEmpty() && match != Match.EXACTLY) {
            throw new IllegalArgumentException(match + " of nothing checks nothing");
        }
        this.match = requireNonNull(match);
        this.listed = new LinkedHashSet<>(listed);
    }

    public String describe(String noun) {
        return match.name().toLowerCase(Locale.ROOT) + (match == Match.EXACTLY ? " the " : " of the ") + noun + " "
                + quoted(listed);
    }

    public void add(String found) {
        if (listed.contains(found)) {
            seen.add(found);
        } else if (others.size() < MOST_OTHERS) {
            others.add(found);
        } else {
            moreOthers |= !others.contains(found);
        }
    }

    /** What is wrong with all that was found, or null. */
    public @Nullable String failure() {
        List<String> missing =
                listed.stream().filter(one -> !seen.contains(one)).toList();
        List<String> faults = new ArrayList<>();
        if (match == Match.ANY ? seen.isEmpty() : match != Match.NONE && !missing.isEmpty()) {
            faults.add("it lacks " + quoted(missing));
        }
        if (match == Match.NONE && !seen.isEmpty()) {
            faults.add("it has " + quoted(listed.stream().filter(seen::contains).toList()));
        }
        if (match == Match.EXACTLY && !others.isEmpty()) {
            faults.add("it also has " + quoted(others) + (moreOthers ? " and more" : ""));
        }
        return faults.isEmpty() ? null : String.join("; ", faults);
    }

    private static String quoted(Collection<String> texts) {
        return Words.list(texts.stream().map(Words::quoted).toList());
    }
}
