package dev.rowpact.benchmarks.memory;

import dev.rowpact.Columns;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What the benchmarks of arrays share: a call checks whole columns, which have one violation in 100,000 rows. */
@State(Scope.Benchmark)
public abstract class ArraysBenchmark {
    private static final int SPACING = 100_000;

    @Param("10000000")
    public int rows;

    @Param("1")
    public int threads;

    final int[] plantedRows() {
        return IntStream.range(0, rows / SPACING)
                .map(i -> i * SPACING + SPACING / 2)
                .toArray();
    }

    final long validate(Contract<?> contract, Columns columns) {
        Report report = contract.validate(
                Source.of(columns, "arrays"), ValidationOptions.defaults().withThreads(threads));
        return checked(report.violationCount());
    }

    final long checked(long found) {
        return Planted.require(rows / SPACING, found);
    }
}
