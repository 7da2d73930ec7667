package dev.rowpact.benchmarks.measure;

import dev.rowpact.Contract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A process that is timed from start to exit. Its peak memory is known where GNU time is installed. */
public final class WholeProcess implements Contender {
    private static final Path TIME = Path.of("/usr/bin/time");
    private static final boolean HAS_GNU_TIME =
            System.getProperty("os.name").equals("Linux") && Files.isExecutable(TIME);

    private final String name;
    private final List<Long> expected;
    private final List<String> command;
    private final String javaOpts;
    private final Function<String, List<Long>> countsInOutput;

    private WholeProcess(
            String name,
            List<Long> expected,
            List<String> command,
            String javaOpts,
            Function<String, List<Long>> countsInOutput) {
        this.name = name;
        this.expected = expected;
        this.command = command;
        this.javaOpts = javaOpts;
        this.countsInOutput = countsInOutput;
    }

    /** A JVM that does a task once. The arguments reach the task's constructor as text. */
    public static Contender of(
            String name,
            List<Long> expected,
            List<String> jvmOptions,
            Class<? extends Task> task,
            Object... arguments) {
        return new WholeProcess(
                name,
                expected,
                TaskMain.command("once", jvmOptions, task, arguments),
                "",
                output -> TaskMain.parse(output).counts());
    }

    /** {@code ./rowpact validate} with a JSON report, and with the source of a record of this module as its contract. */
    public static Contender rowpact(
            String name, List<Long> expected, String javaOpts, Class<? extends Record> record, Object... arguments) {
        String source = "benchmarks/src/main/java/" + record.getName().replace('.', '/') + ".java";
        List<String> command =
                new ArrayList<>(List.of("./rowpact", "validate", "--format", "json", "--contract", source));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Contract<?> contract = RowpactTask.contractOf(record.getName());
        return new WholeProcess(name, expected, command, javaOpts, json -> Counts.ofJsonReport(contract, json));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Long> expected() {
        return expected;
    }

    /** Compiles the contract, and brings the file into memory. */
    @Override
    public void warmUp() throws IOException, InterruptedException {
        run();
    }

    @Override
    public Sample run() throws IOException, InterruptedException {
        Path output = Files.createTempFile("rowpact-benchmark", ".out");
        Path usage = Files.createTempFile("rowpact-benchmark", ".usage");
        try {
            List<String> measured = new ArrayList<>(command);
            if (HAS_GNU_TIME) {
                measured.addAll(0, List.of(TIME.toString(), "--quiet", "--format=%M", "--output=" + usage));
            }
            ProcessBuilder builder = new ProcessBuilder(measured)
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("JAVA_OPTS", javaOpts);
            long start = System.nanoTime();
            int status = builder.start().waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            // Status 1 is how Rowpact says "violated".
            if (status > 1 || Files.size(output) == 0) {
                throw new IOException(name + " ended with status " + status + " and no answer");
            }
            long peakBytes =
                    HAS_GNU_TIME ? Long.parseLong(Files.readString(usage).strip()) * 1024 : 0;
            return new Sample(seconds, peakBytes, countsInOutput.apply(Files.readString(output)));
        } finally {
            Files.delete(output);
            Files.delete(usage);
        }
    }
}
