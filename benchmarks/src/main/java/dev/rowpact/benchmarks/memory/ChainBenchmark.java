package dev.rowpact.benchmarks.memory;

import dev.rowpact.Columns;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Three columns of doubles, compared row by row. */
public class ChainBenchmark extends ArraysBenchmark {
    private double[] a = {};
    private double[] b = {};
    private double[] c = {};

    @Setup
    public void makeColumns() {
        Random random = new Random(42);
        a = new double[rows];
        b = new double[rows];
        c = new double[rows];
        for (int row = 0; row < rows; row++) {
            c[row] = random.nextDouble() * 1000;
            b[row] = c[row] + random.nextDouble();
            a[row] = b[row] + random.nextDouble();
        }
        for (int row : plantedRows()) {
            b[row] += random.nextBoolean() ? 2 : -2;
        }
    }

    @Benchmark
    public long plainLoop() {
        int found = 0;
        for (int row = 0; row < a.length; row++) {
            if (!(a[row] >= b[row] && b[row] >= c[row])) {
                found++;
            }
        }
        return checked(found);
    }

    @Benchmark
    public long rowpact() {
        return validate(
                StackedContract.INSTANCE,
                Columns.empty().with("a", a).with("b", b).with("c", c));
    }
}
