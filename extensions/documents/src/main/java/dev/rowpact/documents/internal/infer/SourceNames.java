package dev.rowpact.documents.internal.infer;

import dev.rowpact.documents.internal.source.JavaNames;
import java.util.List;

/** What a contract takes from its sources' names. Their folders are left out, since the result gets committed. */
record SourceNames(List<String> paths) {
    /** What all the names begin with, less extensions and a date or number at the end. */
    String recordName() {
        List<String> stems = files().stream()
                .map(file -> file.replaceFirst("(\\.[A-Za-z]\\w{0,6}){1,2}$", ""))
                .toList();
        String common = stems.get(0);
        for (String stem : stems) {
            while (!stem.startsWith(common)) {
                common = common.replaceFirst("(?s)(\\p{L}+|.)\\z", "");
            }
        }
        String words = common.replaceFirst(stems.size() > 1 ? "[\\d\\W_]+$" : "([\\W_]+\\d+)+$", "");
        return JavaNames.ofType(words.equals("stdin") ? "" : words, "Row");
    }

    String describe() {
        List<String> files = files();
        return files.size() <= 2
                ? String.join(" and ", files)
                : files.size() + " files, " + files.get(0) + " to " + files.get(files.size() - 1);
    }

    static String fileOf(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private List<String> files() {
        return paths.stream().map(SourceNames::fileOf).toList();
    }
}
