package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The expectations on a table's column names. */
public interface Header extends Measure {
    @Override
    default void add(Block block) {}

    static Header count(Bounds bounds) {
        return names -> Observation.within(bounds, "number of columns", (long) names.size());
    }

    /** The index counts from 0, or from the end if it is negative. */
    static Header has(String name, @Nullable Long index) {
        return names -> {
            int found = names.indexOf(name);
            if (found < 0) {
                return new Observation(
                        null, "the column " + Words.quoted(name) + " is missing" + Names.suggestion(name, names));
            }
            boolean placed = index == null || found == (index < 0 ? index + names.size() : index);
            return new Observation(null, placed ? null : "the column has the index " + found + ", not " + index);
        };
    }

    /** Without a list, any columns pass. */
    static Header inOrder(@Nullable List<String> expected) {
        return names -> {
            List<Map<String, @Nullable Object>> mismatched = new ArrayList<>();
            for (int at = 0; expected != null && at < Math.max(names.size(), expected.size()); at++) {
                String wanted = at < expected.size() ? expected.get(at) : null;
                String found = at < names.size() ? names.get(at) : null;
                if (!Objects.equals(wanted, found)) {
                    Map<String, @Nullable Object> place = new LinkedHashMap<>();
                    place.put("Expected Column Position", at);
                    place.put("Expected", wanted);
                    place.put("Found", found);
                    mismatched.add(place);
                }
            }
            if (mismatched.isEmpty()) {
                return new Observation(names, null);
            }
            Map<String, @Nullable Object> first = mismatched.get(0);
            return new Observation(
                            names,
                            "at index " + first.get("Expected Column Position") + " the data has "
                                    + column(first.get("Found")) + ", and must have " + column(first.get("Expected")))
                    .with(Map.of("mismatched", mismatched));
        };
    }

    static Header among(List<String> expected, boolean exactly) {
        return names -> {
            Set<String> unexpected = new TreeSet<>(names);
            expected.forEach(unexpected::remove);
            Set<String> missing = new TreeSet<>(expected);
            names.forEach(missing::remove);
            Map<String, Object> mismatched = new TreeMap<>();
            List<String> complaints = new ArrayList<>();
            if (!missing.isEmpty()) {
                mismatched.put("missing", missing);
                complaints.add("lacks " + Values.showAll(missing));
            }
            if (!unexpected.isEmpty()) {
                mismatched.put("unexpected", unexpected);
                complaints.addAll(exactly ? List.of("must not have " + Values.showAll(unexpected)) : List.of());
            }
            return new Observation(
                            new TreeSet<>(names),
                            complaints.isEmpty() ? null : "the header " + String.join(", and ", complaints))
                    .with(Map.of("mismatched", mismatched));
        };
    }

    private static String column(@Nullable Object name) {
        return name == null ? "no column" : Values.show(name);
    }
}
