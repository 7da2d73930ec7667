package dev.rowpact.maven;

import dev.rowpact.Contract;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.documents.internal.diff.Snapshot;
import dev.rowpact.internal.Bridge;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that works on the module's contracts and their snapshots. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SnapshotsGoal extends DocumentsGoal {

    private static final String BINDING = "_Binding.class";

    /** The folder of the snapshots, which belongs in version control. */
    @Parameter(defaultValue = "${project.basedir}/src/main/contract-snapshots")
    private File snapshotsDirectory;

    /** The snapshots that there are. */
    final List<Path> snapshots() {
        return FilePatterns.find(snapshotsDirectory.toPath(), List.of("**/*" + Snapshot.SUFFIX), List.of());
    }

    /** The module's records and documents, by the files of their snapshots. */
    final Map<Path, Contract<?>> contracts() throws IOException {
        Map<Path, Contract<?>> contracts = new TreeMap<>();
        ContractLoader loader = newLoader();
        Path classes = Path.of(project.getBuild().getOutputDirectory()).normalize();
        if (!Files.isDirectory(classes) && hasSources()) {
            throw new IOException(
                    "the module has not been compiled, so its records cannot be found; run the goal after compile");
        }
        for (Path binding : FilePatterns.find(classes, List.of("**/*Contract" + BINDING), List.of())) {
            String path = classes.relativize(binding).toString();
            String contractClass =
                    path.substring(0, path.length() - BINDING.length()).replace(File.separatorChar, '.');
            if (!contractClass.contains("$")) {
                Contract<?> contract = loader.load(contractClass, this::loadOptions);
                String record = Bridge.get().schema(contract).spec().record();
                if (!isGenerated(record)) {
                    add(contracts, record, contract);
                }
            }
        }
        for (Document document : documents()) {
            add(
                    contracts,
                    document.path() + "/" + document.contract().name().replaceAll("[^\\w.-]", "_"),
                    document.contract());
        }
        return contracts;
    }

    private boolean hasSources() {
        return !FilePatterns.find(Path.of(project.getBuild().getSourceDirectory()), List.of("**/*.java"), List.of())
                .isEmpty();
    }

    /** A generated record only repeats its document. */
    private boolean isGenerated(String record) throws IOException {
        List<String> roots = new ArrayList<>(project.getCompileSourceRoots());
        roots.add(project.getBuild().getDirectory() + "/generated-sources/rowpact");
        for (String name = record; name.contains("."); name = name.substring(0, name.lastIndexOf('.'))) {
            if (GeneratedSources.holds(roots, name)) {
                return true;
            }
        }
        return false;
    }

    private void add(Map<Path, Contract<?>> contracts, String name, Contract<?> contract) throws IOException {
        Path file = snapshotsDirectory.toPath().resolve(name + Snapshot.SUFFIX).normalize();
        if (contracts.put(file, contract) != null) {
            throw new IOException("two contracts would have the snapshot " + shown(file) + "; rename one");
        }
    }
}
