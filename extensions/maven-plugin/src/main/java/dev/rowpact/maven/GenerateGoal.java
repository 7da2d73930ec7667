package dev.rowpact.maven;

import dev.rowpact.documents.Export;
import dev.rowpact.documents.JavaOptions;
import dev.rowpact.documents.internal.source.JavaWriter;
import dev.rowpact.internal.text.Words;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a record for each table of the contract documents, and adds the records to the module's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateGoal extends DocumentsGoal {
    /** The records' package. A document in a subfolder goes to the subpackage of that name. */
    @Parameter(required = true)
    private String packageName;

    /** Where the records go. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/rowpact")
    private File outputDirectory;

    /** Warns of what a record cannot express, instead of failing the build. */
    @Parameter(defaultValue = "false")
    private boolean allowOmissions;

    @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
    private String execution;

    /** Maven makes the goal. */
    public GenerateGoal() {}

    @Override
    List<String> run() throws IOException {
        List<Document> documents = documents();
        Map<String, String> sources = new LinkedHashMap<>();
        // Some file systems ignore case.
        Map<String, Path> origins = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> failures = new ArrayList<>();
        List<String> omissions = new ArrayList<>();
        for (Document document : documents) {
            String inPackage = packageOf(document);
            JavaOptions options = JavaOptions.defaults()
                    .withPackage(inPackage)
                    .withOtherTables(documents.stream()
                            .filter(other ->
                                    !other.equals(document) && packageOf(other).equals(inPackage))
                            .map(Document::contract)
                            .toList());
            String name = inPackage + "." + options.recordNameOf(document.contract());
            Path rival = origins.putIfAbsent(name, document.path());
            if (rival != null) {
                failures.add(rival + " and " + document.path() + " would both be " + name
                        + "; rename a table, or move a document to a subfolder");
            }
            Export record = Export.toJava(document.contract(), options);
            sources.put(name, record.text());
            for (String omission : record.omissions()) {
                if (JavaWriter.isOfReading(omission)) {
                    getLog().warn(document.path() + ": in " + name + ", " + omission);
                } else {
                    omissions.add(document.path() + ": " + name + " cannot express " + omission);
                }
            }
        }
        if (allowOmissions) {
            omissions.forEach(getLog()::warn);
        } else if (!omissions.isEmpty()) {
            failures.addAll(omissions);
            failures.add("A record would not check what its document does. To accept that, set allowOmissions.");
        }
        if (failures.isEmpty()) {
            new GeneratedSources(outputDirectory.toPath(), execution).replaceAll(sources);
            project.addCompileSourceRoot(outputDirectory.getPath());
            getLog().info("Generated " + Words.count(sources.size(), "record") + " in "
                    + shown(outputDirectory.toPath()));
        }
        return documents.isEmpty() ? List.of("there is no contract document in " + shown(documentsFolder())) : failures;
    }

    private String packageOf(Document document) {
        Path folder = document.path().getParent();
        return folder == null
                ? packageName
                : packageName + "." + folder.toString().replace(File.separatorChar, '.');
    }
}
