package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.html.ContractPage;
import dev.rowpact.internal.files.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rowpact export}. */
@Command(name = "export", description = "Writes a contract in another form.", sortOptions = false)
final class ExportCommand implements Subcommand {
    enum Target {
        HTML
    }

    @CommandLine.ParentCommand
    private @Nullable Main main;

    @Option(names = "--contract", required = true, paramLabel = "CONTRACT", description = ContractOptions.CONTRACT_HELP)
    private String contractName = "";

    @Option(names = "--classpath", paramLabel = "PATHS", description = ContractOptions.CLASSPATH_HELP)
    private String classpath = "";

    @Option(names = "--to", required = true, paramLabel = "TARGET", description = "html: a page of documentation.")
    private Target target = Target.HTML;

    @CommandLine.Mixin
    private Destination destination = new Destination();

    @Override
    public int run() throws IOException {
        Main root = requireNonNull(main);
        destination.requireFree(List.of(Path.of(contractName)), List.of());
        Contract<?> contract = new ContractLoader(classpath, new ContractCache(root.cacheFolder())).load(contractName);
        TextFiles.Content content = switch (target) {
            case HTML -> out -> ContractPage.write(contract, out);
        };
        destination.write(root.console(), content);
        return Main.VALID;
    }
}
