package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.catalog.internal.site.Site;
import dev.rowpact.catalog.internal.store.Database;
import dev.rowpact.catalog.internal.store.RunReader;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rowpact docs}. */
@Command(
        name = "docs",
        description = "Writes the catalog's contracts and runs as a static site, with trend charts.",
        customSynopsis = "rowpact docs [OPTIONS]",
        footer = "%nExit status: 0 written, 2 could not run.",
        sortOptions = false)
final class DocsCommand implements Subcommand {

    @CommandLine.ParentCommand
    private @Nullable Main main;

    @CommandLine.Mixin
    private CatalogOption catalog = new CatalogOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where the site goes (default: rowpact-docs).")
    private Path folder = Path.of("rowpact-docs");

    @Override
    public int run() throws IOException {
        try (Database database = Database.openExisting(catalog.file())) {
            Path index = Site.write(new RunReader(database), folder);
            requireNonNull(main).console().print(out -> out.write(Words.printable(index.toString()) + "\n"));
        }
        return Main.VALID;
    }
}
