package dev.rowpact.benchmarks.measure;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A generated file, and the violations that were planted in each of its columns. */
public record DataFile(Path path, List<Long> planted) {
    private static final Path FOLDER = Path.of("benchmarks", "data");

    /** Writes the same bytes every time, and returns the planted counts. */
    public interface Generator {
        List<Long> write(Path file) throws IOException;
    }

    /** The file of this name, which must tell its size, written now unless an earlier run left it. */
    public static DataFile kept(String name, Generator generator) throws IOException {
        Path file = Files.createDirectories(FOLDER).resolve(name);
        // The counts are written last, so a file that has them is whole.
        Path counts = FOLDER.resolve(name + ".planted");
        if (!Files.exists(file) || !Files.exists(counts)) {
            System.err.println("writing " + file);
            Files.deleteIfExists(counts);
            Files.deleteIfExists(file);
            Files.writeString(
                    counts, generator.write(file).stream().map(String::valueOf).collect(joining(" ")));
        }
        return new DataFile(file, Counts.parse(Files.readString(counts)));
    }
}
