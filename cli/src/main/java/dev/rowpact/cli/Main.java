package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.cli.contracts.ContractCache;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. The exit status is 0 for valid data, 1 for violations, and 2 if the command could not run. */
@Command(
        name = "rowpact",
        customSynopsis = "rowpact COMMAND [OPTIONS]",
        description = "Checks tables against contracts, and reports every violation.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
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

    private static final List<String> COMMANDS =
            List.of("validate", "report", "infer", "export", "diff", "land", "history", "docs");

    private final Console console;
    private final Path cacheFolder;

    private Main(Console console, Path cacheFolder) {
        this.console = console;
        this.cacheFolder = cacheFolder;
    }

    public static void main(String[] args) {
        Writer out =
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
        Writer err = new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8);
        Terminal terminal = Terminal.of(System.getProperty("rowpact.terminals", ""), System.getenv());
        // What a contract's own code prints must not end up inside the report.
        System.setOut(System.err);
        System.exit(
                run(args, new Console(System.in, out, new PrintWriter(err), terminal), ContractCache.defaultFolder()));
    }

    static int run(String[] args, Console console, Path cacheFolder) {
        CommandLine command = new CommandLine(new Main(console, cacheFolder));
        // Reading a command's options takes time, so the others are left out once one is named.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            command.addSubcommand(name, subcommand(name));
        }
        StringWriter help = new StringWriter();
        command.setOut(new PrintWriter(help))
                .setErr(console.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
        try {
            CommandLine.ParseResult parsed = command.parseArgs(args);
            if (parsed.hasSubcommand() && parsed.subcommand().isUsageHelpRequested()) {
                HelpLayout.applyTo(parsed.subcommand().commandSpec().commandLine());
            }
            if (CommandLine.printHelpIfRequested(parsed)) {
                console.print(out -> out.write(help.toString()));
                return VALID;
            }
            if (!parsed.hasSubcommand()) {
                command.usage(console.err());
                return COULD_NOT_RUN;
            }
            return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run();
        } catch (Throwable failure) {
            console.err().println(FailureMessages.explain(failure));
            return COULD_NOT_RUN;
        } finally {
            console.err().flush();
        }
    }

    private static Subcommand subcommand(String name) {
        return switch (name) {
            case "diff" -> new DiffCommand();
            case "land" -> new LandCommand();
            case "history" -> new HistoryCommand();
            case "docs" -> new DocsCommand();
            case "report" -> new ReportCommand();
            case "infer" -> new InferCommand();
            case "export" -> new ExportCommand();
            default -> new ValidateCommand();
        };
    }

    Console console() {
        return console;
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
