package dev.rowpact.maven;

import dev.rowpact.documents.internal.diff.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the module, and makes its contracts as they are now what {@code check} compares with. */
@Mojo(name = "snapshot", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class SnapshotGoal extends SnapshotsGoal {
    /** Maven makes the goal. */
    public SnapshotGoal() {}

    @Override
    List<String> run() throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        contracts().forEach((file, contract) -> texts.put(file, Snapshot.write(contract)));
        for (Path file : snapshots()) {
            if (!texts.containsKey(file)) {
                Files.delete(file);
                getLog().warn("Removed " + shown(file) + ", whose contract is gone");
            }
        }
        for (Map.Entry<Path, String> snapshot : texts.entrySet()) {
            getLog().info((TextOutput.update(snapshot.getKey(), snapshot.getValue()) ? "Wrote " : "Unchanged: ")
                    + shown(snapshot.getKey()));
        }
        return List.of();
    }
}
