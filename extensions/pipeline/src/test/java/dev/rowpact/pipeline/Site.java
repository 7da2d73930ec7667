package dev.rowpact.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * A pipeline's folders, with the tables {@code a} and {@code b}, whose one column {@code n} is at most 9. They are local, and a subclass
 * puts them in another storage. The config and the metadata always lie in the root.
 */
class Site {
    static final String GOOD = "n\n1\n";
    static final String BAD = "n\n10\n";

    private static final Pattern BASE = Pattern.compile("\\$/(land|pass|fail|log)\\b");

    final Path root;

    Site(Path root) throws IOException {
        this.root = root;
        Files.createDirectories(root.resolve("land"));
        setMaximum(9);
    }

    final void setMaximum(int most) throws IOException {
        Files.writeString(
                root.resolve("meta.json"),
                "{\"name\": \"t\", \"columns\": [{\"name\": \"n\", \"type\": \"int64\", \"maximum\": " + most + "}]}");
    }

    /** The lines come after the land and log paths. {@code $} stands for the root, and {@code META} for the key that names the metadata. */
    Path config(String... lines) throws IOException {
        String text = "land-base-path: $/land/\nlog-base-path: $/log/\n" + String.join("\n", lines);
        return Files.writeString(
                root.resolve("config.yaml"),
                BASE.matcher(text)
                        .replaceAll(base -> Matcher.quoteReplacement(location(base.group(1))))
                        .replace("META", "metadata: $/meta.json")
                        .replace("$/", root + "/"));
    }

    Path moving(String... lines) throws IOException {
        String more = String.join("\n", lines);
        return config(
                "pass-base-path: $/pass/",
                "fail-base-path: $/fail/",
                more,
                more.contains("tables:") ? "" : "tables: {a: {META}, b: {META}}");
    }

    /** Gives the file's place in a local site. */
    Path arrive(String path, String content) throws IOException {
        write("land/" + path, content);
        return root.resolve("land").resolve(path);
    }

    /** Every file below a folder, hidden ones too, with T for a run's time. */
    List<String> names(String folder) throws IOException {
        return paths(folder).stream()
                .map(path -> path.substring(folder.isEmpty() ? 0 : folder.length() + 1)
                        .replaceAll("\\d{10}", "T"))
                .toList();
    }

    /** The contents of every file below a folder, unpacked. */
    List<String> contents(String folder) throws IOException {
        List<String> contents = new ArrayList<>();
        for (String path : paths(folder)) {
            contents.add(read(location(path)));
        }
        return contents;
    }

    String read(String location) throws IOException {
        try (InputStream in = location.endsWith(".gz") ? new GZIPInputStream(open(location)) : open(location)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** What a config or a result calls a path such as {@code land/a.csv}. */
    String location(String path) {
        return root.resolve(path).toString();
    }

    /** The paths from the root of every file below a folder, in order. */
    List<String> paths(String folder) throws IOException {
        return files(folder).stream()
                .map(file -> root.relativize(file).toString())
                .toList();
    }

    InputStream open(String location) throws IOException {
        return Files.newInputStream(Path.of(location));
    }

    void write(String path, String content) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), content);
    }

    void delete(String path) throws IOException {
        Files.delete(root.resolve(path));
    }

    /** Lets a file appear whole, and with the same time as any other that arrives so, as far as the storage allows that. */
    void arriveBackdated(String path, String content) throws IOException {
        Files.move(
                Files.setLastModifiedTime(arrive(".next", content), FileTime.fromMillis(1)),
                root.resolve("land").resolve(path),
                StandardCopyOption.ATOMIC_MOVE);
    }

    /** What another process needs to reach the site. */
    List<String> javaOptions() {
        return List.of();
    }

    /** The files of a local site. */
    List<Path> files(String folder) throws IOException {
        if (!Files.exists(root.resolve(folder))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            return files.filter(file -> !Files.isDirectory(file)).sorted().toList();
        }
    }
}
