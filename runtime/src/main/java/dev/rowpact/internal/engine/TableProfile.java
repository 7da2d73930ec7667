package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.profile.ColumnProfile;
import dev.rowpact.internal.profile.OwnStatistic;
import dev.rowpact.internal.profile.ProfileListener;
import dev.rowpact.internal.profile.VectorProfile;
import dev.rowpact.internal.report.Figures;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The statistics of the rows that a tally has taken. It is empty in a run that was not asked for them. */
final class TableProfile {
    private record Gathered(BoundColumn column, ColumnProfile profile, Map<String, OwnStatistic.State> own) {}

    private final Map<Integer, Gathered> columns = new HashMap<>();
    private final Reporting reporting;

    TableProfile(Plan plan) {
        this.reporting = plan.settings().reporting();
        if (!reporting.profiles()) {
            return;
        }
        List<OwnStatistic> wanted = Objects.requireNonNullElse(reporting.statistics(), List.of());
        List<BoundColumn> read = plan.schema().columns().stream()
                .filter(column -> plan.reads(column.index()))
                .toList();
        for (BoundColumn column : read) {
            columns.put(
                    column.index(),
                    new Gathered(
                            column,
                            new ColumnProfile(column.type(), plan.secrecy().hides(column.index()), read.size()),
                            new TreeMap<>()));
        }
        for (OwnStatistic statistic : wanted) {
            Gathered gathered = columns.get(statistic.column());
            if (gathered != null && !plan.secrecy().hides(statistic.column())) {
                gathered.own().put(statistic.name(), new OwnStatistic.State(statistic));
            }
        }
    }

    void add(Batch batch) {
        for (Gathered gathered : columns.values()) {
            VectorProfile next = batch.profiles().of(gathered.column().index());
            gathered.profile().add(next);
            gathered.own().values().forEach(state -> state.add(next));
        }
    }

    /** A user's exception is rethrown only here, so that whether a rule's comes first does not depend on the blocks. */
    @Nullable
    Figures figures(int column) {
        Gathered gathered = columns.get(column);
        if (gathered == null) {
            return null;
        }
        Map<String, String> results = new TreeMap<>();
        gathered.own().forEach((name, state) -> {
            results.put(name, state.result());
            Throwable thrown = state.thrown();
            if (reporting.rethrows() && thrown != null) {
                throw Rethrowing.unchecked(
                        thrown,
                        "the statistic " + name + " of " + gathered.column().name());
            }
        });
        Figures figures = gathered.profile().figures(Collections.unmodifiableMap(results));
        ProfileListener listener = reporting.profileListener();
        if (listener != null) {
            listener.accept(gathered.column(), figures, gathered.profile()::texts);
        }
        return reporting.statistics() == null ? null : figures;
    }
}
