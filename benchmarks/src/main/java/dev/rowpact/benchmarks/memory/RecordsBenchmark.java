package dev.rowpact.benchmarks.memory;

import dev.rowpact.ValidationOptions;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each call checks all the records. */
@State(Scope.Benchmark)
public class RecordsBenchmark {
    private static final ValidationOptions COUNTS_ONLY =
            ValidationOptions.defaults().withKeep(0);

    @Param("1000000")
    public int rows;

    @Param("10000")
    public int planted;

    private List<Purchase> records = List.of();

    @Setup
    public void makeRecords() {
        records = Purchases.of(rows, planted, Function.identity());
    }

    @Benchmark
    public long handWritten() {
        long found = 0;
        for (Purchase row : records) {
            found += HandWritten.violations(row);
        }
        return Planted.require(planted, found);
    }

    @Benchmark
    public long isValid() {
        long found = 0;
        for (Purchase row : records) {
            found += PurchaseContract.INSTANCE.isValid(row) ? 0 : 1;
        }
        return Planted.require(planted, found);
    }

    @Benchmark
    public long validateRow() {
        long found = 0;
        for (Purchase row : records) {
            found += PurchaseContract.INSTANCE.validateRow(row).isValid() ? 0 : 1;
        }
        return Planted.require(planted, found);
    }

    @Benchmark
    public long countList() {
        return Planted.require(
                planted,
                PurchaseContract.INSTANCE.validate(records, COUNTS_ONLY).violationCount());
    }

    @Benchmark
    public long validateList() {
        return Planted.require(
                planted, PurchaseContract.INSTANCE.validate(records).violationCount());
    }
}
