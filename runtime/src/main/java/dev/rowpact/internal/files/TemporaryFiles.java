package dev.rowpact.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Deletes the files that are still in use when the JVM is told to stop. */
public final class TemporaryFiles {
    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> IN_USE.forEach(file -> file.toFile().delete()), "rowpact clean-up"));
        } catch (IllegalStateException alreadyStopping) {
            // The files are still deleted when their runs end.
        }
    }

    private TemporaryFiles() {}

    public static Path track(Path file) {
        IN_USE.add(file);
        return file;
    }

    public static void delete(Path file) throws IOException {
        IN_USE.remove(file);
        Files.deleteIfExists(file);
    }
}
