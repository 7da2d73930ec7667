package dev.rowpact.pipeline.internal.config;

import dev.rowpact.documents.internal.gx.PythonPattern;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.rules.MatchesRule;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says which paths below land are a table's, by their start. Its named groups are a file's labels. */
public final class FilePattern {
    private static final Pattern GROUP = Pattern.compile("(?<!\\\\)\\(\\?(P?)<(\\w+)>");

    private final Pattern pattern;
    private final Map<String, String> groupsByLabel = new LinkedHashMap<>();

    private FilePattern(Pattern pattern) {
        this.pattern = pattern;
    }

    static FilePattern startingWith(String prefix) {
        return new FilePattern(Pattern.compile(Pattern.quote(prefix)));
    }

    static FilePattern of(String python) throws DefinitionException {
        MatchesRule rule = PythonPattern.atStart(python);
        FilePattern files = new FilePattern(Pattern.compile(rule.pattern(), rule.flags()));
        int renamed = 0;
        for (Matcher group = GROUP.matcher(python); group.find(); ) {
            // Python's groups are numbered in the translation, since Java allows no underscore in a name.
            files.groupsByLabel.put(group.group(2), group.group(1).isEmpty() ? group.group(2) : "g" + renamed++);
        }
        return files;
    }

    /** Null if the path is not the table's. */
    public @Nullable Map<String, String> labels(String path) {
        Matcher match = pattern.matcher(path);
        if (!match.lookingAt()) {
            return null;
        }
        Map<String, String> labels = new LinkedHashMap<>();
        groupsByLabel.forEach((label, group) -> labels.compute(label, (unused, none) -> match.group(group)));
        return Collections.unmodifiableMap(labels);
    }
}
