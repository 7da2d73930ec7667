package dev.rowpact.cli;

import dev.rowpact.Contract;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.documents.internal.gx.SuiteImporter;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.DocumentFacts;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to load a contract from a document. */
final class DocumentOptions {
    @Option(
            names = "--resource",
            paramLabel = "NAME",
            description =
                    "The table to take from a document that has several. With data, the default goes by the file's name.")
    private @Nullable String resource;

    @Option(
            names = "--parameter",
            paramLabel = "NAME=VALUE",
            description = "A run-time parameter of a Great Expectations suite, as JSON or text.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--skip-unsupported",
            description = "Skip what is unknown or unsupported in a document, and say so in the report.")
    private boolean skipsUnsupported;

    LoadOptions toOptions() {
        LoadOptions options = LoadOptions.defaults().withSkipUnsupported(skipsUnsupported);
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            options = options.withParameterText(parameter.getKey(), parameter.getValue());
        }
        return resource == null ? options : options.withResource(resource);
    }

    LoadOptions forData(String name) {
        return name.equals(SourceOptions.STANDARD_INPUT)
                ? toOptions()
                : toOptions().withDataFile(Path.of(name));
    }

    /** Refuses an option that none of a command's contracts can take, since it would change nothing. */
    void requireUse(List<? extends Contract<?>> contracts) {
        if (resource != null && facts(contracts).findAny().isEmpty()) {
            throw new IllegalArgumentException(
                    "--resource is for a JSON or YAML document, and no contract here is one");
        }
        if (!parameters.isEmpty()
                && facts(contracts).noneMatch(facts -> facts.kind().equals(SuiteImporter.KIND))) {
            throw new IllegalArgumentException(
                    "--parameter is for a Great Expectations suite, and no contract here is one");
        }
    }

    private static Stream<DocumentFacts> facts(List<? extends Contract<?>> contracts) {
        return contracts.stream()
                .flatMap(contract ->
                        Stream.ofNullable(Bridge.get().schema(contract).spec().document()));
    }
}
