package dev.rowpact.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Saves text in UTF-8, whole or not at all. */
public final class TextFiles {
    /** Text that is written when there is somewhere for it to go. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private TextFiles() {}

    public static void save(Path path, Content content) {
        try (OutputFile file = new OutputFile(path)) {
            Writer out = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
            content.writeTo(out);
            out.flush();
            file.complete();
            file.publish();
        } catch (IOException e) {
            throw OutputFile.failure(path, e);
        }
    }
}
