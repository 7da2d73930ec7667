package dev.rowpact.cli;

import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option that supplies vocabularies. Each file is read once. */
final class VocabularyOptions {
    @Option(
            names = "--vocabulary",
            paramLabel = "NAME=FILE",
            description = "A vocabulary: a list of names, a .csv or .tsv table, or an .obo ontology.")
    private Map<String, Path> vocabularyFiles = new LinkedHashMap<>();

    private final Map<String, Vocabulary> vocabularies = new HashMap<>();

    ValidationOptions addTo(ValidationOptions base) {
        ValidationOptions options = base;
        for (Map.Entry<String, Path> file : vocabularyFiles.entrySet()) {
            options = options.withVocabulary(
                    file.getKey(),
                    vocabularies.computeIfAbsent(file.getKey(), name -> Vocabulary.load(file.getValue())));
        }
        return options;
    }

    Collection<Path> files() {
        return vocabularyFiles.values();
    }
}
