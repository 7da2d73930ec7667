package dev.rowpact.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles and runs programs in a folder, with this version on the class path. */
record Workbench(Path folder) {
    static final String CLASSPATH = System.getProperty("java.class.path");

    record Ran(int status, String out) {}

    static Workbench copying(Path source, Path folder) throws IOException {
        for (Path file : files(source, ".*")) {
            Path copy = folder.resolve(source.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        return new Workbench(folder);
    }

    static List<Path> files(Path root, String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    /** Compiles every source here into {@code classes}. */
    Path compile(String... options) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-cp", CLASSPATH, "-d", classes.toString()));
        arguments.addAll(List.of(options));
        files(folder, ".*\\.java").forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(UTF_8)).isZero();
        return classes;
    }

    Ran rowpact(Map<String, String> environment, String arguments) throws IOException, InterruptedException {
        return java(environment, "dev.rowpact.cli.Main " + arguments);
    }

    Ran rowpact(String arguments) throws IOException, InterruptedException {
        return rowpact(Map.of(), arguments);
    }

    /** A process of its own, since a pipeline's paths start in the working folder. */
    Ran java(Map<String, String> environment, String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                CLASSPATH + File.pathSeparator + "classes"));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ran(process.waitFor(), out);
    }
}
