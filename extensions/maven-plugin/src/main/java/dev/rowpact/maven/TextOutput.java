package dev.rowpact.maven;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.files.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file only if its text differs, so that the compiler and version control see no change where there is none. */
final class TextOutput {
    private TextOutput() {}

    /** Returns whether it wrote. */
    static boolean update(Path file, String text) throws IOException {
        if (holds(file, text)) {
            return false;
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        TextFiles.save(file, out -> out.write(text));
        return true;
    }

    /** A checkout may have changed the ends of lines. */
    static boolean holds(Path file, String text) throws IOException {
        return Files.isRegularFile(file)
                && new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .replace("\r\n", "\n")
                        .equals(text);
    }
}
