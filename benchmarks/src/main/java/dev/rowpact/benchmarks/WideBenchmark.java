package dev.rowpact.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Times whole processes on the same 60 million cells, as a wide table and as a narrow one. */
public final class WideBenchmark {
    private static final int CELLS = 60_000_000;
    private static final String FOLDER = "benchmarks/src/main/java/dev/rowpact/benchmarks/";
    private static final int ROUNDS = 5;

    private WideBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path wide = write(60_000);
        Path narrow = write(10);
        try {
            double[] wideTimes = new double[ROUNDS];
            double[] narrowTimes = new double[ROUNDS];
            // The first round compiles the contracts, and is overwritten.
            for (int round = -1; round < ROUNDS; round++) {
                wideTimes[Math.max(0, round)] = time("WideRow.java", wide);
                narrowTimes[Math.max(0, round)] = time("NarrowRow.java", narrow);
            }
            double wideTime = TimedProcess.median(wideTimes);
            double narrowTime = TimedProcess.median(narrowTimes);
            System.out.println("| 60,000 columns | 10 columns | Ratio |\n|---|---|---|");
            System.out.printf(
                    Locale.ROOT, "| %.2f s | %.2f s | %.2fx |%n", wideTime, narrowTime, wideTime / narrowTime);
        } finally {
            Files.delete(wide);
            Files.delete(narrow);
        }
    }

    /** The last cell is the only violation. */
    private static Path write(int columns) throws IOException {
        Path file = Files.createTempFile("rowpact-cells", ".csv");
        Random random = new Random(42);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    IntStream.range(0, columns).mapToObj(column -> "g" + column).collect(joining(",", "", "\n")));
            for (int cell = 1; cell <= CELLS; cell++) {
                out.write(Integer.toString(cell == CELLS ? -1 : random.nextInt(2_000)));
                out.write(cell % columns == 0 ? '\n' : ',');
            }
        }
        return file;
    }

    private static double time(String contract, Path file) throws IOException, InterruptedException {
        TimedProcess run = TimedProcess.run(
                List.of("./rowpact", "validate", "--contract", FOLDER + contract, file.toString()),
                Map.of("JAVA_OPTS", "-Xmx256m"));
        if (!run.output().contains("\n1 violation in 1 of ")) {
            throw new IllegalStateException(contract + " did not find the one planted violation: " + run.output());
        }
        return run.seconds();
    }
}
