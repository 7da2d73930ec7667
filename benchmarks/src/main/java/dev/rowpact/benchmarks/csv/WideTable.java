package dev.rowpact.benchmarks.csv;

import static java.util.stream.Collectors.joining;

import dev.rowpact.benchmarks.measure.Contender;
import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import dev.rowpact.benchmarks.measure.WholeProcess;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The same cells as a table of 60,000 columns and as one of 10. */
public final class WideTable implements Group {
    private static final int WIDE = 60_000;
    private static final int NARROW = 10;

    @Override
    public String name() {
        return "wide";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        long cells = settings.scaled(1_000) * WIDE;
        List<Timing> timings = Interleaved.compare(
                settings.rounds(), contender(WideRow.class, WIDE, cells), contender(NarrowRow.class, NARROW, cells));
        String work = Labels.count(cells) + " cells in 60,000 columns, whole process, 256 MB heap";
        return List.of(Result.within(work, timings.get(0), timings.get(1), 2));
    }

    private static Contender contender(Class<? extends Record> contract, int columns, long cells) throws IOException {
        DataFile data = DataFile.kept("cells-" + cells + "-in-" + columns + ".csv", file -> {
            write(columns, cells, file);
            List<Long> planted = new ArrayList<>(Collections.nCopies(contract.getRecordComponents().length - 1, 0L));
            planted.add(1L);
            return planted;
        });
        return WholeProcess.rowpact(
                Labels.count(columns) + " columns", data.planted(), "-Xmx256m", contract, data.path());
    }

    /** The last cell is the only violation. */
    private static void write(int columns, long cells, Path file) throws IOException {
        Random random = new Random(42);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    IntStream.range(0, columns).mapToObj(column -> "g" + column).collect(joining(",", "", "\n")));
            for (long cell = 1; cell <= cells; cell++) {
                out.write(Integer.toString(cell == cells ? -1 : random.nextInt(2_000)));
                out.write(cell % columns == 0 ? '\n' : ',');
            }
        }
    }
}
