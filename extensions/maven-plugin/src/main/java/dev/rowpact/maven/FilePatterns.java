package dev.rowpact.maven;

import dev.rowpact.internal.text.Words;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

/** Finds files by Maven's usual patterns, which here may also be absolute or start with {@code ..}. */
final class FilePatterns {
    private FilePatterns() {}

    /** The files in the order of their paths. */
    static List<Path> find(Path folder, List<String> includes, List<String> excludes) {
        Set<Path> files = new TreeSet<>();
        includes.forEach(pattern -> files.addAll(find(folder, pattern)));
        excludes.forEach(pattern -> files.removeAll(find(folder, pattern)));
        return List.copyOf(files);
    }

    /** The same where each pattern must find something, since one with a slip in it would check nothing and pass. */
    static List<Path> requireEach(Path folder, List<String> includes, List<String> excludes) {
        List<String> idle = includes.stream()
                .filter(pattern -> find(folder, Collections.singletonList(pattern), excludes)
                        .isEmpty())
                .map(pattern -> Words.quoted(Objects.toString(pattern, "")))
                .toList();
        if (!idle.isEmpty()) {
            throw new IllegalArgumentException("no file matches " + String.join(" or ", idle) + " in " + folder
                    + (excludes.isEmpty() ? "" : ", but for those excluded"));
        }
        return find(folder, includes, excludes);
    }

    /** Maven gives null for an empty element. */
    private static Set<Path> find(Path folder, @Nullable String pattern) {
        String path = Objects.toString(pattern, "").replace(File.separatorChar, '/');
        int rest = path.split("[*?]", -1)[0].lastIndexOf('/') + 1;
        Path root = folder.resolve(path.substring(0, rest)).normalize();
        if (path.isEmpty() || !Files.isDirectory(root)) {
            return Set.of();
        }
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(root.toFile());
        scanner.setIncludes(new String[] {rest == path.length() ? "**" : path.substring(rest)});
        scanner.addDefaultExcludes();
        scanner.scan();
        return Stream.of(scanner.getIncludedFiles()).map(root::resolve).collect(Collectors.toSet());
    }
}
