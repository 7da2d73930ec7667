package dev.rowpact.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times whole processes on the orders workload, in interleaved rounds, and fails if any finds other counts. */
public final class OrdersBenchmark {
    private static final String CONTRACT = "benchmarks/src/main/java/dev/rowpact/benchmarks/Order.java";

    private final Path file;
    private final List<Long> planted;

    private OrdersBenchmark(Path file, List<Long> planted) {
        this.file = file;
        this.planted = planted;
    }

    /** Takes the number of rows and of rounds, both optional. */
    public static void main(String[] args) throws IOException, InterruptedException {
        long rows = args.length > 0 ? Long.parseLong(args[0]) : 5_000_000;
        int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 5;
        Path file = Files.createTempFile("rowpact-orders", ".csv");
        try {
            OrdersBenchmark benchmark = new OrdersBenchmark(file, Orders.write(rows, 0.01, file));
            System.out.printf(
                    Locale.ROOT,
                    "%,d rows, %,d MB, medians of %d rounds, Java %s%n%n",
                    rows,
                    Files.size(file) / 1_000_000,
                    rounds,
                    Runtime.version());
            System.out.println("| Threads | Rowpact, 512 MB heap | DuckDB | Rowpact's speed |\n|---|---|---|---|");
            for (int threads = 1; threads <= 2; threads++) {
                benchmark.compare(threads, rounds);
            }
        } finally {
            Files.delete(file);
        }
    }

    private void compare(int threads, int rounds) throws IOException, InterruptedException {
        // An untimed round compiles the contract and brings the file into memory.
        rowpact(threads);
        duckDb(threads);
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            ours[round] = rowpact(threads);
            theirs[round] = duckDb(threads);
        }
        System.out.printf(
                Locale.ROOT,
                "| %d | %.2f s | %.2f s | %.2fx |%n",
                threads,
                TimedProcess.median(ours),
                TimedProcess.median(theirs),
                TimedProcess.median(theirs) / TimedProcess.median(ours));
    }

    private double rowpact(int threads) throws IOException, InterruptedException {
        TimedProcess run = TimedProcess.run(
                List.of(
                        "./rowpact",
                        "validate",
                        "--contract",
                        CONTRACT,
                        "--format",
                        "json",
                        "--threads",
                        "" + threads,
                        file.toString()),
                Map.of("JAVA_OPTS", "-Xmx512m"));
        Map<String, Long> byColumn = new LinkedHashMap<>();
        OrderContract.INSTANCE.columns().forEach(column -> byColumn.put(column.name(), 0L));
        for (JsonNode rule : new ObjectMapper().readTree(run.output()).path("rules")) {
            byColumn.merge(rule.path("column").asText(), rule.path("failed").asLong(), Long::sum);
        }
        requirePlanted("Rowpact", byColumn.values().toString());
        return run.seconds();
    }

    private double duckDb(int threads) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        TimedProcess run = TimedProcess.run(
                List.of(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        DuckDbCounts.class.getName(),
                        file.toString(),
                        "" + threads),
                Map.of());
        requirePlanted("DuckDB", run.output().strip());
        return run.seconds();
    }

    private void requirePlanted(String contender, String found) {
        if (!found.equals(planted.toString())) {
            throw new IllegalStateException(contender + " found " + found + ", but " + planted + " were planted");
        }
    }
}
