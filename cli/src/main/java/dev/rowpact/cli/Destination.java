package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.files.OutputPaths;
import dev.rowpact.internal.files.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sends a command's result to a file in place of standard output. */
final class Destination {
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file, whole or not at all, in place of standard output.")
    void output(Path path) {
        file = path.toString().equals("-") ? null : path;
    }

    @Nullable
    Path file() {
        return file;
    }

    /** Refuses, before any work is done, a file that cannot be written or that the command needs for something else. */
    void requireFree(Collection<Path> inputs, Collection<Path> otherOutputs) {
        List<Path> outputs = new ArrayList<>(otherOutputs);
        outputs.addAll(file == null ? List.of() : List.of(file));
        OutputPaths.requireFree(inputs, outputs);
        if (file != null && !Files.isWritable(requireNonNull(placeOf(file).getParent()))) {
            throw OutputFile.failure(file, new AccessDeniedException(file.toString()));
        }
    }

    void write(Console console, TextFiles.Content content) throws IOException {
        if (file == null) {
            console.print(content);
        } else {
            TextFiles.save(file, content);
        }
    }

    private static Path placeOf(Path output) {
        try {
            return OutputFile.placeOf(output);
        } catch (IOException e) {
            throw OutputFile.failure(output, e);
        }
    }
}
