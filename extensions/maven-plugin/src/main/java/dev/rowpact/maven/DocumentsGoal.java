package dev.rowpact.maven;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.documents.Documents;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.text.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that works on the module's contract documents. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class DocumentsGoal extends Goal {
    /** The folder of the contract documents. */
    @Parameter(defaultValue = "${project.basedir}/src/main/contracts")
    private File documentsDirectory;

    /** Patterns of the documents in that folder. By default they are all JSON and YAML files. */
    @Parameter
    private List<String> includes = List.of();

    /** Patterns of files there that are no contracts. */
    @Parameter
    private List<String> excludes = List.of();

    /** One table of a document, whose path starts in the folder of documents. */
    record Document(Path path, Contract<?> contract) {}

    final Path documentsFolder() {
        return documentsDirectory.toPath();
    }

    /** Throws with the problems of all the documents. */
    final List<Document> documents() {
        List<Path> files = includes.isEmpty()
                ? FilePatterns.find(documentsFolder(), List.of("**/*.json", "**/*.yaml", "**/*.yml"), excludes)
                : FilePatterns.requireEach(documentsFolder(), includes, excludes);
        List<Document> documents = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Path file : files) {
            if (!file.startsWith(documentsFolder().normalize())) {
                throw new IllegalArgumentException(file + " is outside documentsDirectory");
            }
            try {
                for (Contract<?> contract : Documents.loadAll(file, loadOptions())) {
                    documents.add(new Document(documentsFolder().normalize().relativize(file), contract));
                    requireNonNull(Bridge.get().schema(contract).spec().document())
                            .notes()
                            .forEach(note -> getLog().warn(shown(file) + ": " + Words.printable(note)));
                }
            } catch (DocumentException refused) {
                problems.addAll(refused.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new DocumentException(problems);
        }
        return documents;
    }
}
