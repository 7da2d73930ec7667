package dev.rowpact.internal.split;

import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.SourceFeed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The source's own fields that an output carries along, with their names. */
record SourceFields(List<Integer> fields, List<String> names) {
    static final String OTHER_KEYS = "_other";

    /** All fields, or those that no column reads. Names are made different from each other and from those taken. */
    static SourceFields of(SourceFeed feed, Schema schema, boolean all, Collection<String> taken) {
        Map<Integer, String> columns = new HashMap<>();
        schema.columns().forEach(column -> columns.put(feed.field(column.index()), column.name()));
        List<@Nullable String> header = feed.reader().header();
        Set<String> used = new HashSet<>(taken);
        SourceFields found = new SourceFields(new ArrayList<>(), new ArrayList<>());
        for (int field = 0; field < feed.reader().width(); field++) {
            String name = field == feed.reader().otherKeysField() ? (all ? OTHER_KEYS : null) : header.get(field);
            if (name != null && (all || !columns.containsKey(field))) {
                String wanted = name.isBlank() ? columns.getOrDefault(field, "_" + (field + 1)) : name;
                String unique = wanted;
                for (int copy = 2; !used.add(unique); copy++) {
                    unique = wanted + "_" + copy;
                }
                found.fields.add(field);
                found.names.add(unique);
            }
        }
        return found;
    }
}
