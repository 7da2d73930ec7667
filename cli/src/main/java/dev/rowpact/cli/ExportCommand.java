package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.html.ContractPage;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rowpact export}. */
@Command(
        name = "export",
        description = "Writes a contract in another form.",
        customSynopsis = "rowpact export --contract CONTRACT --to TARGET [OPTIONS]",
        footer = "%nExit status: 0 written, even with omissions, 2 could not run.",
        sortOptions = false)
final class ExportCommand implements Subcommand {
    private static final String HTML = "html";

    @CommandLine.ParentCommand
    private @Nullable Main main;

    @Option(names = "--contract", required = true, paramLabel = "CONTRACT", description = ContractOptions.CONTRACT_HELP)
    private String contractName = "";

    @Option(names = "--classpath", paramLabel = "PATHS", description = ContractOptions.CLASSPATH_HELP)
    private String classpath = "";

    @Option(
            names = "--to",
            required = true,
            paramLabel = "TARGET",
            description = "table-schema, json-schema, odcs, gx, sql, markdown, java or html.")
    private String targetName = HTML;

    @CommandLine.Mixin
    private DocumentOptions documentOptions = new DocumentOptions();

    @CommandLine.Mixin
    private Destination destination = new Destination();

    @Override
    public int run() throws IOException {
        Main root = requireNonNull(main);
        ExportTarget target = targetName.equalsIgnoreCase(HTML) ? null : target();
        destination.requireFree(List.of(Path.of(contractName)), List.of());
        Contract<?> contract = new ContractLoader(classpath, new ContractCache(root.cacheFolder()))
                .load(contractName, documentOptions::toOptions);
        documentOptions.requireUse(List.of(contract));
        if (target == null) {
            destination.write(root.console(), out -> out.write(ContractPage.render(contract)));
        } else {
            ContractFile file = new ContractFile(destination.file());
            Export export = target == ExportTarget.JAVA
                    ? Export.toJava(contract, file.javaOptions(null))
                    : Export.of(contract, target);
            String text = switch (target) {
                case TABLE_SCHEMA, JSON_SCHEMA, ODCS, GX -> file.inItsSyntax(export.text());
                case SQL, MARKDOWN, JAVA -> export.text();
            };
            destination.write(root.console(), out -> out.write(text));
            export.omissions().forEach(line -> root.console().remark("not exported: " + line));
        }
        return Main.VALID;
    }

    private ExportTarget target() {
        List<String> names = new ArrayList<>();
        for (ExportTarget target : ExportTarget.values()) {
            String name = target.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (name.equalsIgnoreCase(targetName)) {
                return target;
            }
            names.add(name);
        }
        names.add(HTML);
        throw new IllegalArgumentException(
                "--to takes one of " + String.join(", ", names) + ", not " + Words.quoted(targetName));
    }
}
