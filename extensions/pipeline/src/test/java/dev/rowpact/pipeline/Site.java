package dev.rowpact.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A pipeline's folders, with the tables {@code a} and {@code b}, whose one column {@code n} is at most 9. */
final class Site {
    static final String GOOD = "n\n1\n";
    static final String BAD = "n\n10\n";

    final Path root;

    Site(Path root) throws IOException {
        this.root = root;
        Files.createDirectories(root.resolve("land"));
        setMaximum(9);
    }

    void setMaximum(int most) throws IOException {
        Files.writeString(
                root.resolve("meta.json"),
                "{\"name\": \"t\", \"columns\": [{\"name\": \"n\", \"type\": \"int64\", \"maximum\": " + most + "}]}");
    }

    /** The lines come after the land and log paths. {@code $} stands for the root, and {@code META} for the key that names the metadata. */
    Path config(String... lines) throws IOException {
        String text = "land-base-path: $/land/\nlog-base-path: $/log/\n" + String.join("\n", lines);
        return Files.writeString(
                root.resolve("config.yaml"),
                text.replace("META", "metadata: $/meta.json").replace("$/", root + "/"));
    }

    Path moving(String... lines) throws IOException {
        String more = String.join("\n", lines);
        return config(
                "pass-base-path: $/pass/",
                "fail-base-path: $/fail/",
                more,
                more.contains("tables:") ? "" : "tables: {a: {META}, b: {META}}");
    }

    Path arrive(String path, String content) throws IOException {
        Path file = root.resolve("land").resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    /** Every file below a folder, hidden ones too, with T for a run's time. */
    List<String> names(String folder) throws IOException {
        return files(folder).stream()
                .map(file -> root.resolve(folder).relativize(file).toString().replaceAll("\\d{10}", "T"))
                .toList();
    }

    /** The contents of every file below a folder, unpacked. */
    List<String> contents(String folder) throws IOException {
        List<String> contents = new ArrayList<>();
        for (Path file : files(folder)) {
            try (InputStream in = file.toString().endsWith(".gz")
                    ? new GZIPInputStream(Files.newInputStream(file))
                    : Files.newInputStream(file)) {
                contents.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return contents;
    }

    List<Path> files(String folder) throws IOException {
        if (!Files.exists(root.resolve(folder))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            return files.filter(file -> !Files.isDirectory(file)).sorted().toList();
        }
    }
}
