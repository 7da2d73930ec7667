package dev.rowpact.table;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The columns that a run has seen, with its report. */
record Loading(List<Store> stores, Set<Integer> absent, Report report) {
    static Loading of(Schema schema, Run run) {
        try (run) {
            List<StoreBuilder> builders = schema.columns().stream()
                    .map(column -> new StoreBuilder(column.type()))
                    .toList();
            for (Batch batch = run.next(); batch != null; batch = run.next()) {
                for (int column = 0; column < builders.size(); column++) {
                    builders.get(column).append(batch.vector(column), batch.size());
                }
            }
            Set<Integer> absent = schema.columns().stream()
                    .filter(column -> column.defaultValue() == null)
                    .map(BoundColumn::index)
                    .filter(column -> run.presence(column) == Feed.Presence.ABSENT)
                    .collect(Collectors.toUnmodifiableSet());
            Report report = Bridge.get().report(run.finish(), schema);
            return new Loading(builders.stream().map(StoreBuilder::build).toList(), absent, report);
        }
    }

    <T> Table<T> toTable(Contract<T> contract, ValidationOptions options) {
        if (!report.orThrow().isComplete()) {
            throw new IllegalArgumentException("the options stopped the check after "
                    + Words.count(report.rows(), "row") + ", but a table must be checked whole");
        }
        return new Table<>(contract, stores, new Origin(Bridge.get().lasting(options), absent));
    }
}
