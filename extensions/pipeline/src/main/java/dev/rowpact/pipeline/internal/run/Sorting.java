package dev.rowpact.pipeline.internal.run;

import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.config.TableConfig;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files of a listing by their tables, and what about them stops a run. */
record Sorting(List<Arrival> arrivals, List<String> notes, List<String> refusals, List<String> lacks) {
    static Sorting of(List<Storage.Listed> files, Config config, Storage land) {
        Sorting sorting = new Sorting(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        files.forEach(file -> sorting.add(file, config, land.location(file.path())));
        // Stable, so each table's files stay in the order of their paths.
        sorting.arrivals.sort(Comparator.comparingInt(arrival -> config.tables().indexOf(arrival.table)));
        if (files.isEmpty() && config.needsFiles()) {
            sorting.lacks.add("there are no files in " + config.land());
        }
        for (TableConfig table : config.tables()) {
            if (table.required()
                    && sorting.arrivals.stream()
                            .noneMatch(arrival -> arrival.table.name().equals(table.name()))) {
                sorting.lacks.add("the table " + table.name() + " is required, and no file matches it");
            }
        }
        return sorting;
    }

    private void add(Storage.Listed file, Config config, String location) {
        List<Arrival> matches = new ArrayList<>();
        for (TableConfig table : config.tables()) {
            Map<String, String> labels = table.pattern().labels(file.path());
            matches.addAll(labels == null ? List.of() : List.of(new Arrival(table, file, labels)));
        }
        Set<String> known = config.knownFiles();
        if (matches.size() > 1) {
            refusals.add(location + " matches more than one table: "
                    + Words.list(matches.stream().map(one -> one.table.name()).toList()));
        } else if (matches.size() == 1) {
            matches.get(0).error = file.problem();
            arrivals.add(matches.get(0));
        } else if (known == null) {
            notes.add(location + " matches no table, and stays");
        } else if (!known.contains(file.path()) && !known.contains(location)) {
            refusals.add(location + " matches no table, and is not among the exceptions");
        }
    }
}
