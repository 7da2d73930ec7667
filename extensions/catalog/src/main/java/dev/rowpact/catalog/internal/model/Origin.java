package dev.rowpact.catalog.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which data a run was of, and where its report and its delivered copy are. */
public record Origin(
        String key,
        String dataset,
        String name,
        String location,
        String sha256,
        @Nullable String report,
        @Nullable String copy,
        Map<String, String> labels) {}
