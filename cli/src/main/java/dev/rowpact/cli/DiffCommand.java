package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.documents.ContractDiff;
import dev.rowpact.documents.Side;
import dev.rowpact.documents.internal.diff.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rowpact diff}. */
@Command(
        name = "diff",
        description = "Lists the changes between two contracts, and exits with 1 if one is breaking.",
        customSynopsis = "rowpact diff [OPTIONS] OLD NEW",
        footer = "%nExit status: 0 no breaking change, 1 a breaking change, 2 could not run.",
        sortOptions = false)
final class DiffCommand implements Subcommand {
    enum Sides {
        PRODUCERS,
        CONSUMERS,
        BOTH
    }

    @CommandLine.ParentCommand
    private @Nullable Main main;

    @CommandLine.Parameters(index = "0", paramLabel = "OLD", description = ContractOptions.CONTRACT_HELP)
    private String olderName = "";

    @CommandLine.Parameters(index = "1", paramLabel = "NEW", description = "The same for the changed contract.")
    private String newerName = "";

    @Option(
            names = "--side",
            paramLabel = "SIDE",
            description = "Whom a change must not break: producers, consumers or both (default: both).")
    private Sides sides = Sides.BOTH;

    @CommandLine.Mixin
    private TextOrJsonOption format = new TextOrJsonOption();

    @Option(names = "--classpath", paramLabel = "PATHS", description = ContractOptions.CLASSPATH_HELP)
    private String classpath = "";

    @Option(names = "--old-classpath", paramLabel = "PATHS", description = "The class path of OLD, if it has its own.")
    private @Nullable String oldClasspath;

    @CommandLine.Mixin
    private DocumentOptions documentOptions = new DocumentOptions();

    @CommandLine.Mixin
    private Destination destination = new Destination();

    @Override
    public int run() throws IOException {
        destination.requireFree(List.of(Path.of(olderName), Path.of(newerName)), List.of());
        Contract<?> older = load(olderName, Objects.requireNonNullElse(oldClasspath, classpath));
        Contract<?> newer = load(newerName, classpath);
        documentOptions.requireUse(List.of(older, newer));
        ContractDiff diff = ContractDiff.of(older, newer);
        boolean json = format.isJson(destination.file());
        destination.write(requireNonNull(main).console(), out -> out.write(json ? diff.toJson() : diff + "\n"));
        boolean breaking = switch (sides) {
            case PRODUCERS -> diff.breaks(Side.PRODUCERS);
            case CONSUMERS -> diff.breaks(Side.CONSUMERS);
            case BOTH -> diff.isBreaking();
        };
        return breaking ? Main.VIOLATED : Main.VALID;
    }

    /** Each contract gets a loader of its own, since their classes have the same names. */
    private Contract<?> load(String contract, String paths) throws IOException {
        if (contract.endsWith(Snapshot.SUFFIX)) {
            return Snapshot.read(Path.of(contract));
        }
        return new ContractLoader(paths, new ContractCache(requireNonNull(main).cacheFolder()))
                .load(contract, documentOptions::toOptions);
    }
}
