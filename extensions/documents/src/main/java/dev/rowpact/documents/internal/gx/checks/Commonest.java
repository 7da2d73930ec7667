package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A column's commonest value must be in a set. */
public final class Commonest extends SetMeasure {
    private final boolean tiesPass;
    private final List<Object> commonestOthers = new ArrayList<>();
    private long mostOfOthers;

    public Commonest(BoundColumn column, ValueSet set, boolean tiesPass, Workspace workspace) {
        super(column, set, workspace);
        this.tiesPass = tiesPass;
    }

    @Override
    void countedOther(DynamicVector values, int row, long count) {
        if (count > mostOfOthers) {
            mostOfOthers = count;
            commonestOthers.clear();
        }
        if (count == mostOfOthers && commonestOthers.size() <= Frequencies.MOST_LISTED) {
            commonestOthers.add(values.get(row));
        }
    }

    @Override
    public Observation judge(List<String> header) {
        long most = Math.max(mostOfOthers, Arrays.stream(members).max().orElse(0));
        List<Object> modes = new ArrayList<>(membersCounted(count -> count == most && count > 0));
        boolean anyInSet = !modes.isEmpty();
        modes.addAll(mostOfOthers == most ? commonestOthers : List.of());
        modes.sort(Values::sort);
        boolean listsAll = modes.size() <= Frequencies.MOST_LISTED;
        String complaint = modes.isEmpty()
                ? "the column has no value"
                : modes.size() == 1
                        ? "the commonest value is " + Values.show(modes.get(0)) + ", not one of " + set
                        : (listsAll ? Values.showAll(modes) : "thousands of values") + " tie as the commonest"
                                + (anyInSet ? "" : ", and none is one of " + set);
        Observation seen = new Observation(modes, anyInSet && (tiesPass || modes.size() == 1) ? null : complaint);
        return listsAll ? seen : seen.tooLong(Frequencies.MOST_LISTED);
    }
}
