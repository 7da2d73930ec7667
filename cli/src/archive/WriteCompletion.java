import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Run by the build, with the folder of classes and the file to write. Completion comes from the commands' own options. */
final class WriteCompletion {
    private static final String PACKAGE = "dev.rowpact.cli";

    private WriteCompletion() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        CommandLine rowpact = new CommandLine(CommandSpec.create()
                .name("rowpact")
                .scopeType(CommandLine.ScopeType.INHERIT)
                .mixinStandardHelpOptions(true));
        // Main adds its subcommands only as it runs, so they are found by their type.
        Class<?> subcommand = Class.forName(PACKAGE + ".Subcommand");
        for (String name : classNames(Path.of(args[0]))) {
            Class<?> type = Class.forName(name);
            if (subcommand.isAssignableFrom(type) && type.isAnnotationPresent(Command.class)) {
                rowpact.addSubcommand(type);
            }
        }
        Files.writeString(Path.of(args[1]), AutoComplete.bash("rowpact", rowpact).replace("\r\n", "\n"));
    }

    private static List<String> classNames(Path classes) throws IOException {
        try (Stream<Path> files = Files.list(classes.resolve(PACKAGE.replace('.', '/')))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> PACKAGE + "." + name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
    }
}
