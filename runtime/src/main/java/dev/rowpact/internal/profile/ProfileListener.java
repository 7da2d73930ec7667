package dev.rowpact.internal.profile;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.report.Figures;
import java.util.List;
import java.util.function.Supplier;

/** Hears each column's statistics at the end of a run, whether or not the report is to have them. */
@FunctionalInterface
public interface ProfileListener {
    /** The texts are those of the values that are still counted, the commonest first. A hidden column has none. */
    void accept(BoundColumn column, Figures figures, Supplier<List<String>> texts);
}
