package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.cli.contracts.ContractCache;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. The exit status is 0 for valid data, 1 for violations, and 2 if the command could not run. */
@Command(
        name = "rowpact",
        description = "Checks tables against contracts, and reports every violation.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        subcommands = ValidateCommand.class,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpAutoWidth = false,
        footer = "%nExit status: 0 valid, 1 violated, 2 could not run.")
public final class Main {
    static final int VALID = 0;
    static final int VIOLATED = 1;
    static final int COULD_NOT_RUN = 2;

    static {
        // Otherwise picocli searches every jar for Groovy, and loads types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    private final Writer out;
    private final Path cacheFolder;

    private Main(Writer out, Path cacheFolder) {
        this.out = out;
        this.cacheFolder = cacheFolder;
    }

    public static void main(String[] args) {
        Writer out =
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
        Writer err = new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8);
        // What a contract's own code prints must not end up inside the report.
        System.setOut(System.err);
        System.exit(run(args, out, err, ContractCache.defaultFolder()));
    }

    static int run(String[] args, Writer out, Writer errors, Path cacheFolder) {
        PrintWriter err = new PrintWriter(errors);
        CommandLine command = new CommandLine(new Main(out, cacheFolder))
                .setOut(new PrintWriter(out))
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
        try {
            CommandLine.ParseResult parsed = command.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return VALID;
            }
            if (!parsed.hasSubcommand()) {
                command.usage(err);
                return COULD_NOT_RUN;
            }
            return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run();
        } catch (Throwable failure) {
            err.println(FailureMessages.explain(failure));
            return COULD_NOT_RUN;
        } finally {
            command.getOut().flush();
            err.flush();
        }
    }

    Writer out() {
        return out;
    }

    Path cacheFolder() {
        return cacheFolder;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "rowpact "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
