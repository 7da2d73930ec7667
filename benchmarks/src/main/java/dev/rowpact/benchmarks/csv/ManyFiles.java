package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.Contender;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import dev.rowpact.pipeline.Landing;
import dev.rowpact.pipeline.LandingOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A pipeline's time must grow no faster than the number of its files. */
public final class ManyFiles implements Group {
    private static final int MOST_ROUNDS = 3;

    @Override
    public String name() {
        return "land";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        long few = settings.scaled(100) * 10;
        List<Timing> timings = Interleaved.compare(
                Math.min(settings.rounds(), MOST_ROUNDS), new Pipeline(few * 10), new Pipeline(few));
        return List.of(Result.within(
                "Landing " + Labels.count(few * 10) + " small files, warm, 2 threads",
                timings.get(0),
                timings.get(1),
                12));
    }

    /** Its counts are the files in pass, in fail and in land. */
    private record Pipeline(long files) implements Contender {
        @Override
        public String name() {
            return Labels.count(files) + " files";
        }

        @Override
        public List<Long> expected() {
            return List.of(files / 10 * 9, files / 10, files / 10);
        }

        @Override
        public void warmUp() throws IOException {
            run();
        }

        @Override
        public Sample run() throws IOException {
            Path root = Files.createTempDirectory(Files.createDirectories(Path.of("benchmarks/data")), "land");
            try {
                Path config = prepare(root);
                long start = System.nanoTime();
                Landing.of(config, LandingOptions.defaults().withThreads(2).withCatalog(root.resolve("catalog.db")))
                        .run();
                double seconds = (System.nanoTime() - start) / 1e9;
                return new Sample(
                        seconds,
                        0,
                        List.of(count(root.resolve("pass")), count(root.resolve("fail")), count(root.resolve("land"))));
            } finally {
                try (Stream<Path> all = Files.walk(root)) {
                    for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(path);
                    }
                }
            }
        }

        private Path prepare(Path root) throws IOException {
            Path land = Files.createDirectory(root.resolve("land"));
            for (long file = 0; file < files; file++) {
                Files.writeString(
                        land.resolve("counts" + file + ".csv"), "n\n1\n2\n" + (file % 10 == 0 ? -1 : file) + "\n");
            }
            Files.writeString(root.resolve("counts.yaml"), "columns: [{name: n, type: int64, minimum: 0}]");
            return Files.writeString(root.resolve("config.yaml"), """
                    land-base-path: $/land
                    pass-base-path: $/pass
                    fail-base-path: $/fail
                    log-base-path: $/log
                    remove-tables-on-pass: true
                    tables: {counts: {metadata: $/counts.yaml}}
                    """.replace("$", root.toString()));
        }

        private static long count(Path folder) throws IOException {
            try (Stream<Path> all = Files.walk(folder)) {
                return all.filter(Files::isRegularFile).count();
            }
        }
    }
}
