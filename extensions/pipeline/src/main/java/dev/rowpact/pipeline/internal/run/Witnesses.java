package dev.rowpact.pipeline.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rowpact.catalog.Catalog;
import dev.rowpact.catalog.RunEntry;
import dev.rowpact.catalog.RunFindings;
import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Those who hear of a file once it has its log, and before it is marked as done. Hearing of it again changes nothing. */
record Witnesses(Stores stores, Alerts alerts, @Nullable Catalog catalog) {
    /** The key in a verdict's record of what the catalog keeps. */
    static final String FOR_CATALOG = "catalog";

    void tell(Arrival arrival, Decision decision, Map<String, @Nullable Object> findings) throws IOException {
        if (catalog != null) {
            String path = arrival.file.path();
            String log = inFull(stores.log().location(decision.log()));
            String copy = stores.destination(decision);
            arrival.drift = catalog.record(
                    arrival.table.contract(),
                    findings.get(FOR_CATALOG) instanceof String json
                            ? RunFindings.fromJson(json)
                            // The verdict is that of a run without a catalog.
                            : requireNonNull(
                                    Examination.of(arrival, stores.land(), true).findings()),
                    RunEntry.of(
                                    arrival.table.name(),
                                    path.substring(path.lastIndexOf('/') + 1),
                                    inFull(stores.land().location(path)),
                                    requireNonNull(arrival.verdict).hash())
                            .withKey(log)
                            .withReport(log)
                            .withCopy(copy == null ? null : inFull(copy))
                            .withLabels(arrival.labels));
        }
        alerts.add(arrival, decision, findings);
    }

    private static String inFull(String location) {
        return Storages.isS3(location)
                ? location
                : Path.of(location).toAbsolutePath().normalize().toString();
    }
}
