package dev.rowpact.benchmarks.memory;

import dev.rowpact.Columns;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Doubles in a range. */
public class RangeBenchmark extends ArraysBenchmark {
    private double[] a = {};

    @Setup
    public void makeColumns() {
        Random random = new Random(42);
        a = new double[rows];
        for (int row = 0; row < rows; row++) {
            a[row] = random.nextDouble() * 1000;
        }
        for (int row : plantedRows()) {
            a[row] = random.nextBoolean() ? -1 : 1001;
        }
    }

    @Benchmark
    public long plainLoop() {
        int found = 0;
        for (int row = 0; row < a.length; row++) {
            if (!(a[row] >= 0 && a[row] <= 1000)) {
                found++;
            }
        }
        return checked(found);
    }

    @Benchmark
    public long rowpact() {
        return validate(RangedContract.INSTANCE, Columns.empty().with("a", a));
    }
}
