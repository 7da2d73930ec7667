package dev.rowpact.cli;

import java.io.File;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;

/** Runs the command line in this process, as if from a folder. It is in this package to reach {@link Main#run}. */
public final class InFolder {
    /** What a terminal would show, with both streams. */
    public record Ran(int status, String printed) {}

    private InFolder() {}

    public static Ran run(Path folder, List<String> arguments) {
        String[] placed = arguments.stream()
                .map(word -> word.matches("[\\w/.-]+\\.[a-z]+")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
        StringWriter printed = new StringWriter();
        Console console = new Console(InputStream.nullInputStream(), printed, new PrintWriter(printed), Terminal.NONE);
        int status = Main.run(placed, console, folder.resolve("cache"));
        return new Ran(status, printed.toString().replace(folder + File.separator, ""));
    }
}
