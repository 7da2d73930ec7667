package dev.rowpact.documents.internal.load;

import dev.rowpact.documents.internal.tree.Node;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of {@code LoadOptions}. */
public record LoadSettings(
        @Nullable String resource, @Nullable Path dataFile, Map<String, Node> parameters, boolean skipsUnsupported) {}
