package dev.rowpact.pipeline.internal.run;

import dev.rowpact.Report;
import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.storage.Digests;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What runs have recorded of the files in land: for each a verdict, a decision, and a mark that it was carried out. A record is
 * made once and never changed. Its name starts with digests of the file's path, its version and its table's contract.
 */
final class Ledger {
    private static final String ROOT = ".rowpact/";

    private final Storage log;
    private final String folder;
    private final String owner;
    private final Map<String, List<String>> earlierByPath = new HashMap<>();

    /** Notes the records that exist now. Any of them whose file is not in a later listing of land is out of date. */
    Ledger(Storage log, Config config, Scope scope) throws IOException {
        this.owner = scope.owner(config);
        String onlyFile = scope.onlyFile();
        this.log = log;
        this.folder = folder(config) + "/files";
        for (Storage.Listed record :
                onlyFile == null ? log.list(folder) : log.listStartingWith(folder + "/" + Digests.brief(onlyFile))) {
            String name = record.path().substring(folder.length() + 1);
            earlierByPath
                    .computeIfAbsent(name.replaceFirst("-.*", ""), unused -> new ArrayList<>())
                    .add(record.path());
        }
    }

    /** Pipelines may share a log folder. */
    static String folder(Config config) {
        return ROOT
                + Digests.brief(Stream.of(config.land(), config.pass())
                        .map(base -> String.valueOf(base).replaceFirst("/+$", ""))
                        .collect(Collectors.joining("\n")));
    }

    /** A time in seconds that no other run has. */
    static long claimTime(Storage log, long now) throws IOException {
        long time = now;
        while (log.exists(ROOT + "runs/" + time) || !log.create(ROOT + "runs/" + time, out -> {})) {
            time++;
        }
        return time;
    }

    @Nullable
    Verdict verdict(Arrival arrival) throws IOException {
        if (!log.exists(name(arrival, "verdict.json"))) {
            return null;
        }
        Map<String, @Nullable Object> record = findings(arrival);
        return new Verdict(
                Objects.equals(record.get("valid"), true),
                String.valueOf(record.get("summary")),
                String.valueOf(record.get("sha256")));
    }

    /** The verdict with its report, as a log has it. */
    Map<String, @Nullable Object> findings(Arrival arrival) throws IOException {
        return Records.read(log, name(arrival, "verdict.json"));
    }

    /** Gives the verdict that counts, which is another run's if that came first. */
    @Nullable
    Verdict record(Arrival arrival, Verdict verdict, @Nullable Report report) throws IOException {
        Map<String, @Nullable Object> record = Records.of(
                "valid", verdict.valid(),
                "summary", verdict.summary(),
                "sha256", verdict.hash(),
                "response", report == null ? null : Records.parse(report.toJson()));
        return Records.create(log, name(arrival, "verdict.json"), record) ? verdict : verdict(arrival);
    }

    @Nullable
    Decision decision(Arrival arrival, boolean passes) throws IOException {
        if (!log.exists(decisionName(arrival, passes))) {
            return null;
        }
        Map<String, @Nullable Object> record = Records.read(log, decisionName(arrival, passes));
        return new Decision(
                passes,
                (String) record.get("target"),
                Objects.equals(record.get("compressed"), true),
                String.valueOf(record.get("log")));
    }

    /** Gives the decision that counts. */
    @Nullable
    Decision record(Arrival arrival, Decision decision) throws IOException {
        Map<String, @Nullable Object> record =
                Records.of("target", decision.target(), "compressed", decision.compressed(), "log", decision.log());
        return Records.create(log, decisionName(arrival, decision.passes()), record)
                ? decision
                : decision(arrival, decision.passes());
    }

    boolean isDone(Arrival arrival, Decision decision) throws IOException {
        return log.exists(doneName(arrival, decision));
    }

    void markDone(Arrival arrival, Decision decision) throws IOException {
        log.create(doneName(arrival, decision), out -> {});
    }

    void withdraw(Arrival arrival, Decision decision) throws IOException {
        log.delete(decisionName(arrival, decision.passes()));
    }

    /** For a file that has left land, so that the same bytes count as new if they come again. */
    void forget(Arrival arrival) throws IOException {
        Decision decision = arrival.decision;
        if (decision != null) {
            withdraw(arrival, decision);
            log.delete(doneName(arrival, decision));
        }
        forgetVerdict(arrival);
        forget(arrival.file.path(), arrival.version);
    }

    void forgetVerdict(Arrival arrival) throws IOException {
        log.delete(name(arrival, "verdict.json"));
    }

    void forget(String path, String version) throws IOException {
        for (String record : earlierByPath.getOrDefault(Digests.brief(path), List.of())) {
            if (record.startsWith(prefix(path, version))) {
                log.delete(record);
            }
        }
    }

    void forgetOtherVersions(Arrival arrival) throws IOException {
        for (String record : earlierByPath.getOrDefault(Digests.brief(arrival.file.path()), List.of())) {
            if (!record.startsWith(prefix(arrival.file.path(), arrival.version))) {
                log.delete(record);
            }
        }
    }

    void forgetAllBut(List<Storage.Listed> inLand) throws IOException {
        Map<String, List<String>> gone = new HashMap<>(earlierByPath);
        inLand.forEach(file -> gone.remove(Digests.brief(file.path())));
        for (List<String> records : gone.values()) {
            for (String record : records) {
                log.delete(record);
            }
        }
    }

    private String decisionName(Arrival arrival, boolean passes) {
        return name(arrival, passes ? "pass.json" : "fail.json");
    }

    /** It names its decision, so that a late mark cannot stand for a later one. */
    private String doneName(Arrival arrival, Decision decision) {
        return name(arrival, Digests.brief(decision.log()) + ".done");
    }

    private String name(Arrival arrival, String ending) {
        return prefix(arrival.file.path(), arrival.version) + arrival.table.digest() + owner + "." + ending;
    }

    private String prefix(String path, String version) {
        return folder + "/" + Digests.brief(path) + "-" + version + "-";
    }
}
