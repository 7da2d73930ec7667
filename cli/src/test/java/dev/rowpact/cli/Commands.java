package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in this process, on files in a folder of its own. */
abstract class Commands {
    static final String IMPORTS = "import dev.rowpact.annotations.*; ";

    record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    Terminal terminal = Terminal.NONE;
    String standardInput = "";

    Result run(Object... args) {
        return runInto(new StringWriter(), args);
    }

    Result runInto(Writer out, Object... args) {
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new Console(
                        new ByteArrayInputStream(standardInput.getBytes(UTF_8)), out, new PrintWriter(err), terminal),
                folder.resolve("cache"));
        String prefix = folder + File.separator;
        return new Result(
                status, out.toString().replace(prefix, ""), err.toString().replace(prefix, ""));
    }

    Result validate(Object contract, Object... args) {
        return run(Stream.concat(Stream.of("validate", "--contract", contract), Stream.of(args))
                .toArray());
    }
}
