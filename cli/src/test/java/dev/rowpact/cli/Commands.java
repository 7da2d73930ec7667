package dev.rowpact.cli;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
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

    Result run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new), out, err, folder.resolve("cache"));
        String prefix = folder + File.separator;
        return new Result(
                status, out.toString().replace(prefix, ""), err.toString().replace(prefix, ""));
    }

    Result validate(Object contract, Object... args) {
        return run(Stream.concat(Stream.of("validate", "--contract", contract), Stream.of(args))
                .toArray());
    }
}
