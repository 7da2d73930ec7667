package dev.rowpact.catalog.internal.site;

import dev.rowpact.html.internal.site.Link;
import dev.rowpact.internal.files.TextFiles;
import dev.rowpact.internal.text.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The folder of a site, and its pages' names. Users' text is in no name, and no file but a site's own is replaced. */
final class SiteFolder {
    private static final String MARK = ".rowpact-site";
    private static final String OWN_PAGES = "(dataset-\\p{XDigit}{16}(-\\d+)?|contract-\\d+)\\.html";

    private final Path folder;
    private final Set<String> written = new HashSet<>();

    SiteFolder(Path folder) throws IOException {
        this.folder = folder;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException("it is not a folder");
        }
        Files.createDirectories(folder);
        if (!Files.exists(folder.resolve(MARK))) {
            if (names().stream().anyMatch(name -> name.equals(Link.HOME.href()) || name.matches(OWN_PAGES))) {
                throw new IOException("it has pages that rowpact docs did not write; choose another folder");
            }
            Files.writeString(folder.resolve(MARK), "rowpact docs replaces the pages in this folder.\n");
        }
    }

    static String datasetPage(String dataset) {
        return stem(dataset) + ".html";
    }

    /** The pages count from 0 and from the oldest runs, so a link to a run lasts. */
    static String runsPage(String dataset, int page) {
        return stem(dataset) + "-" + (page + 1) + ".html";
    }

    static String contractPage(long id) {
        return "contract-" + id + ".html";
    }

    void write(String name, String page) {
        TextFiles.save(folder.resolve(name), out -> out.write(page));
        written.add(name);
    }

    /** Removes the pages that are left from another catalog. */
    void removeOthers() throws IOException {
        for (String name : names()) {
            if (name.matches(OWN_PAGES) && !written.contains(name)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    private static String stem(String dataset) {
        return "dataset-" + Sha256.of(dataset).substring(0, 16);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        }
    }
}
