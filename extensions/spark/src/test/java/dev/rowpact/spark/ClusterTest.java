package dev.rowpact.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import dev.rowpact.Violation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterTest {
    @TempDir
    Path folder;

    /** Spark's home has only what Spark brings, its Jackson among that. Our jars come as a user's would, and Kryo is on. */
    @Test
    void twoExecutorsGiveExactCountsThroughRetriesAndAHotKey() throws IOException, InterruptedException {
        Path jars = Files.createDirectories(folder.resolve("home/jars"));
        List<String> ours = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path path = Path.of(entry);
            if (Files.isDirectory(path)) {
                ours.add(jar(path, folder.resolve(ours.size() + ".jar")).toString());
            } else if (path.getFileName()
                    .toString()
                    .matches("(rowpact|picocli|snakeyaml-engine|json-schema-validator|itu|asm)-.*")) {
                ours.add(entry);
            } else if (entry.endsWith(".jar")) {
                Files.createSymbolicLink(jars.resolve(entry.hashCode() + "-" + path.getFileName()), path);
            }
        }
        Files.writeString(folder.resolve("home/RELEASE"), "");
        Files.writeString(
                folder.resolve("t.yaml"),
                "fields: [{name: n, type: integer, constraints: {unique: true}}, {name: note, constraints: {maxLength: 3}}]");
        Files.writeString(folder.resolve("t.csv"), "n,note\n1,\"a\n\"\"\"\n1,long\n");

        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", jars + "/*"));
        command.addAll(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,512]",
                "--class",
                OnACluster.class.getName(),
                "--jars",
                String.join(",", ours.subList(1, ours.size()))));
        for (String setting : List.of(
                "executor.memory=512m",
                "ui.enabled=false",
                "driver.host=127.0.0.1",
                "serializer=org.apache.spark.serializer.KryoSerializer",
                "test.folder=" + folder,
                "scheduler.minRegisteredResourcesRatio=1",
                "cores.max=2",
                "scheduler.maxRegisteredResourcesWaitingTime=300s",
                "master.rest.enabled=false",
                "executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")) {
            command.addAll(List.of("--conf", "spark." + setting));
        }
        command.addAll(List.of(
                ours.get(0),
                "--contract",
                "t.yaml",
                "--report",
                "t.json",
                folder.resolve("t.csv").toString()));
        ProcessBuilder submit = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        submit.environment()
                .putAll(Map.of("SPARK_HOME", folder.resolve("home").toString(), "SPARK_SCALA_VERSION", "2.13"));
        Process process = submit.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        String log = Files.readString(folder.resolve("log"));
        assertThat(folder.toFile().list())
                .as(log)
                .contains("executor-0", "executor-1", "scan", "lane", "events.json", "t.json");
        assertThat(log.split("Lost task", -1)).hasSize(3);

        Report events = Report.load(folder.resolve("events.json"));
        assertThat(events.rules())
                .filteredOn(rule -> rule.failed() > 0)
                .extracting(RuleResult::toString)
                .containsExactly("key.unique: 1000000 of 1000002 failed", "n.between: 1000 of 1000002 failed");
        assertThat(events.invalidRows()).isEqualTo(1_000_000);
        assertThat(events.violations()).extracting(Violation::row).containsExactly(2L, 3L, 1000L, 2000L);

        assertThat(process.exitValue()).isOne();
        assertThat(Report.load(folder.resolve("t.json")).violations())
                .extracting(found -> found.row() + " " + found.rule())
                .containsExactly("2 unique", "2 length");
    }

    private static Path jar(Path classes, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new JarEntry(classes.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
        return jar;
    }
}
