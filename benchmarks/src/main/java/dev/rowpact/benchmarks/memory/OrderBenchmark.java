package dev.rowpact.benchmarks.memory;

import dev.rowpact.Columns;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Increasing doubles. */
public class OrderBenchmark extends ArraysBenchmark {
    private double[] a = {};

    @Setup
    public void makeColumns() {
        Random random = new Random(42);
        a = new double[rows];
        for (int row = 0; row < rows; row++) {
            a[row] = row + random.nextDouble();
        }
        for (int row : plantedRows()) {
            a[row] -= 2;
        }
    }

    @Benchmark
    public long plainLoop() {
        int found = 0;
        for (int row = 1; row < a.length; row++) {
            if (!(a[row - 1] <= a[row])) {
                found++;
            }
        }
        return checked(found);
    }

    @Benchmark
    public long rowpact() {
        return validate(RisingContract.INSTANCE, Columns.empty().with("a", a));
    }
}
