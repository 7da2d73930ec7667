package dev.rowpact.catalog.internal.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.rowpact.catalog.internal.model.Json;
import dev.rowpact.catalog.internal.model.RecordedRun;
import dev.rowpact.catalog.internal.store.RunReader;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes runs as one JSON object, run by run. */
public final class HistoryJson {
    private HistoryJson() {}

    /** In full, each run has its contract's columns, rules and snapshot. */
    public static void write(RunReader reader, RunReader.Matches matches, List<Long> shown, boolean inFull, Writer out)
            throws IOException {
        out.write("{\"" + Json.VERSION + "\":" + Json.FORMAT_VERSION + ",\"matched\":"
                + matches.ids().size() + ",\"undecided\":" + matches.undecided() + ",\"runs\":[");
        String separator = "\n";
        for (long id : shown) {
            RecordedRun run = reader.run(id);
            ObjectNode contract = Json.tree(run.contract()).without("id");
            if (inFull) {
                contract.setAll(Json.tree(reader.outline(run.contract().id())));
                contract.putRawValue(
                        "snapshot",
                        new RawValue(reader.snapshot(run.contract().id()).strip()));
            }
            ObjectNode object =
                    Json.tree(Map.of("id", id)).put("time", run.time().toString());
            object.setAll(Json.tree(run.origin()));
            object.set("contract", contract);
            object.setAll(Json.tree(run.findings()));
            out.write(separator + Json.write(object.putPOJO("drift", run.drift())));
            separator = ",\n";
        }
        out.write("\n]}\n");
    }
}
