package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A column's different values must lie within a set, cover it, or both. */
public final class DistinctValues extends SetMeasure {
    private final boolean within;
    private final boolean covers;

    public DistinctValues(BoundColumn column, ValueSet set, boolean within, boolean covers, Workspace workspace) {
        super(column, set, workspace);
        this.within = within;
        this.covers = covers;
    }

    @Override
    public Observation judge(List<String> header) {
        List<Frequencies.Counted> found = others.listed();
        List<Object> absent = membersCounted(count -> count == 0);
        List<String> complaints = new ArrayList<>();
        if (within && !found.isEmpty()) {
            complaints.add("has " + Words.count(others.distinct(), "value") + " outside the set, "
                    + (found.size() > 1 ? "the first being " : "namely ")
                    + Values.show(found.get(0).value()));
        }
        if (covers && !absent.isEmpty()) {
            complaints.add("lacks " + Values.showAll(absent));
        }
        membersCounted(count -> count > 0)
                .forEach(value -> found.add(new Frequencies.Counted(value, members[set.indexOf(value)])));
        found.sort(Comparator.comparing(Frequencies.Counted::value, Values::sort));
        Observation seen = new Observation(
                found.stream().map(Frequencies.Counted::value).toList(),
                complaints.isEmpty() ? null : "the column " + String.join(", and ", complaints));
        return others.listsAll()
                ? seen.with(Map.of(
                        "value_counts",
                        found.stream()
                                .map(one -> new TreeMap<>(Map.of("value", one.value(), "count", one.count())))
                                .toList()))
                : seen.tooLong(Frequencies.MOST_LISTED);
    }
}
