package dev.rowpact.pipeline.internal.run;

import dev.rowpact.pipeline.internal.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Where a file goes. Whoever records one first has decided, and every run then takes the same steps.
 *
 * @param target the path below the pass or fail folder, or null if there is no such folder
 * @param log the path below the log folder
 */
public record Decision(boolean passes, @Nullable String target, boolean compressed, String log) {
    /** data_linter's layout. No other run has this time and number, so the names are this file's alone. */
    static Decision of(Arrival arrival, boolean passes, long time, long number, Config config) {
        String table = arrival.table.name();
        String name = arrival.file.path().substring(arrival.file.path().lastIndexOf('/') + 1);
        boolean compressed = config.compresses() && !name.endsWith(".gz");
        String mark = "-" + number + "-" + time;
        String target = table + "/" + (config.partition() == null ? "" : config.partition() + "=" + time + "/")
                + name.replaceFirst("\\.|\\z", mark + "$0") + (compressed ? ".gz" : "");
        boolean isCopied = (passes ? config.pass() : config.fail()) != null;
        return new Decision(
                passes, isCopied ? target : null, compressed, "tables/" + table + "/log-" + table + mark + ".json");
    }
}
