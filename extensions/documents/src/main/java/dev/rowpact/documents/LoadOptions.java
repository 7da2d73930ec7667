package dev.rowpact.documents;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.load.LoadSettings;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Trees;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to load a document. It is immutable. */
public final class LoadOptions {
    private static final LoadOptions DEFAULTS = new LoadOptions(new LoadSettings(null, null, Map.of(), false));

    private final LoadSettings settings;

    private LoadOptions(LoadSettings settings) {
        this.settings = settings;
    }

    /** For a document of one table, with no parameters, of which nothing may be skipped. */
    public static LoadOptions defaults() {
        return DEFAULTS;
    }

    /** Takes the table with this name from a document that has several. */
    public LoadOptions withResource(String name) {
        return new LoadOptions(new LoadSettings(
                requireNonNull(name), settings.dataFile(), settings.parameters(), settings.skipsUnsupported()));
    }

    /** Takes the table that describes a file of this name, unless one is named. The file is not read. */
    public LoadOptions withDataFile(Path file) {
        return new LoadOptions(new LoadSettings(
                settings.resource(), requireNonNull(file), settings.parameters(), settings.skipsUnsupported()));
    }

    /** Gives a run-time parameter its value: a number, text, a boolean, a date or time, null, or a list or map of those. */
    public LoadOptions withParameter(String name, @Nullable Object value) {
        return with(name, Trees.of("the parameter " + name, value));
    }

    /** Gives a run-time parameter its value as a command line would: JSON, and else the text itself. */
    public LoadOptions withParameterText(String name, String text) {
        return with(name, Trees.jsonOrText(text));
    }

    /** Skips what is unknown or unsupported, instead of refusing it. Every report then lists it in its notes. */
    public LoadOptions withSkipUnsupported(boolean skip) {
        return new LoadOptions(new LoadSettings(settings.resource(), settings.dataFile(), settings.parameters(), skip));
    }

    LoadSettings settings() {
        return settings;
    }

    private LoadOptions with(String name, Node value) {
        Map<String, Node> parameters = new LinkedHashMap<>(settings.parameters());
        parameters.put(requireNonNull(name), value);
        return new LoadOptions(new LoadSettings(
                settings.resource(),
                settings.dataFile(),
                Collections.unmodifiableMap(parameters),
                settings.skipsUnsupported()));
    }
}
