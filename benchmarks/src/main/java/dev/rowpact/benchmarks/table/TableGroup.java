package dev.rowpact.benchmarks.table;

import dev.rowpact.benchmarks.measure.DuckDbTask;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import dev.rowpact.benchmarks.measure.WarmJvm;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Rowpact's tables beside Tablesaw's, each in a warm JVM. Both must give DuckDB's results in every run. */
public final class TableGroup implements Group {
    private static final int COUNTS = 3;
    /** The first touch of the heap's pages could otherwise cost more than the work. */
    private static final List<String> HEAP = List.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch");

    @Override
    public String name() {
        return "table";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException, SQLException {
        long rows = settings.rows();
        Iterator<Long> answers = new DuckDbTask(List.of("/table.sql", Long.toString(rows), "2"))
                .run()
                .iterator();
        List<Result> results = new ArrayList<>();
        for (Operation operation : Operation.values()) {
            List<Long> expected = Stream.generate(answers::next).limit(COUNTS).toList();
            List<Timing> timings = Interleaved.compare(
                    settings.rounds(),
                    WarmJvm.of("Rowpact", expected, HEAP, TableTask.class, operation, rows),
                    WarmJvm.of("Tablesaw", expected, HEAP, TablesawTask.class, operation, rows));
            results.add(
                    Result.faster(operation.label.formatted(Labels.count(rows)), timings.get(0), timings.get(1), 1));
        }
        return results;
    }
}
