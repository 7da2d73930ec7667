package dev.rowpact.pipeline.internal.config;

import dev.rowpact.pipeline.internal.alerts.Recipient;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline as its file describes it.
 *
 * @param pass null in a saved check
 * @param knownFiles the files that may match no table, or null if any may
 */
public record Config(
        String land,
        @Nullable String pass,
        @Nullable String fail,
        String log,
        boolean compresses,
        boolean removesOnPass,
        boolean allMustPass,
        boolean needsFiles,
        @Nullable Set<String> knownFiles,
        @Nullable String partition,
        List<TableConfig> tables,
        List<Recipient> recipients) {
    public boolean isSavedCheck() {
        return pass == null;
    }
}
