package dev.rowpact.benchmarks.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** The JVM of a contender on Spark, and its session. */
final class SparkJvm {
    private SparkJvm() {}

    /** Its class path is that of {@code benchmarks/PEER/pom.xml}, and then our own jars alone, since other peers' clash with Spark's. */
    static List<String> options(String peer) throws IOException, InterruptedException {
        Path listing = Files.createDirectories(Path.of("benchmarks", "data"))
                .resolve(peer + ".classpath")
                .toAbsolutePath();
        Process maven = new ProcessBuilder(
                        "mvn",
                        "-B",
                        "-q",
                        "-f",
                        "benchmarks/" + peer + "/pom.xml",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                        "-Dmdep.outputFile=" + listing)
                .redirectErrorStream(true)
                .start();
        String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
        if (maven.waitFor() != 0) {
            throw new IOException("the jars of " + peer + " could not be fetched:\n" + output);
        }
        Stream<String> ours = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(jar -> Path.of(jar).getFileName().toString().startsWith("rowpact-"));
        return Stream.concat(
                        Stream.of(
                                        "sun.nio.ch",
                                        "java.nio",
                                        "java.lang",
                                        "java.lang.invoke",
                                        "java.util",
                                        "sun.util.calendar")
                                .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED"),
                        Stream.of(
                                "-Xmx4g",
                                "-Dlog4j2.configurationFile=spark-log4j2.properties",
                                "-cp",
                                Stream.concat(
                                                Stream.of(Files.readString(listing)
                                                        .strip()),
                                                ours)
                                        .collect(Collectors.joining(File.pathSeparator))))
                .toList();
    }

    /** As many shuffle partitions as cores, where the default of 200 would slow the peers. */
    static SparkSession session() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", "2")
                .getOrCreate();
    }
}
