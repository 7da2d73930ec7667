package dev.rowpact.maven;

import dev.rowpact.Contract;
import dev.rowpact.documents.ContractDiff;
import dev.rowpact.documents.Side;
import dev.rowpact.documents.internal.diff.Snapshot;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Fails the build on a breaking change since a contract's snapshot, unless its major version rose. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class CheckGoal extends SnapshotsGoal {
    private static final String UPDATE = "run mvn rowpact:snapshot and commit the result";

    /** Whom a change must not break: {@code producers}, {@code consumers} or {@code both}. */
    @Parameter(property = "rowpact.side", defaultValue = "both")
    private String side = "both";

    /** Also fails on an allowed change that is not yet in the snapshot, since later changes are not compared with it. */
    @Parameter(property = "rowpact.failIfOutdated", defaultValue = "false")
    private boolean failIfOutdated;

    /** Maven makes the goal. */
    public CheckGoal() {}

    @Override
    List<String> run() throws IOException {
        List<Side> sides = sides();
        Map<Path, Contract<?>> contracts = contracts();
        List<String> failures = new ArrayList<>();
        for (Path file : snapshots()) {
            if (!contracts.containsKey(file)) {
                failures.add("the contract of " + shown(file) + " was removed or renamed; if that is meant, " + UPDATE);
            }
        }
        for (Map.Entry<Path, Contract<?>> contract : contracts.entrySet()) {
            String failure = check(contract.getKey(), contract.getValue(), sides);
            if (failure != null) {
                failures.add(Words.printable(contract.getValue().name()) + " " + failure);
            }
        }
        if (contracts.isEmpty() && failures.isEmpty() && !project.getPackaging().equals("pom")) {
            failures.add("there is no contract to check: no @DataContract record was compiled, and "
                    + shown(documentsFolder()) + " has no document");
        }
        return failures;
    }

    private @Nullable String check(Path file, Contract<?> contract, List<Side> sides) throws IOException {
        if (!Files.exists(file)) {
            return "has no snapshot " + shown(file) + "; " + UPDATE;
        }
        Contract<?> snapshot = Snapshot.read(file);
        ContractDiff diff = ContractDiff.of(snapshot, contract);
        if (diff.changes().isEmpty()) {
            getLog().info(shown(file) + ": no changes");
            return null;
        }
        boolean refused =
                sides.stream().anyMatch(diff::breaks) && !Versions.isMajorRise(snapshot.version(), contract.version());
        ("Since " + shown(file) + ":\n" + diff).lines().forEach(refused ? getLog()::error : getLog()::info);
        if (refused) {
            return "has a breaking change; undo it, or " + Versions.advice(snapshot.version());
        }
        String outdated = "has an allowed change; to guard it as it is now, " + UPDATE;
        if (failIfOutdated) {
            return outdated;
        }
        getLog().warn(Words.printable(contract.name()) + " " + outdated);
        return null;
    }

    private List<Side> sides() {
        return switch (side.toLowerCase(Locale.ROOT)) {
            case "producers" -> List.of(Side.PRODUCERS);
            case "consumers" -> List.of(Side.CONSUMERS);
            case "both" -> List.of(Side.values());
            default ->
                throw new IllegalArgumentException(
                        "side takes producers, consumers or both, not " + Words.quoted(side));
        };
    }
}
