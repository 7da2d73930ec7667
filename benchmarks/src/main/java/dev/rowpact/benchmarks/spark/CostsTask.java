package dev.rowpact.benchmarks.spark;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.MaxGap;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinMads;
import dev.rowpact.annotations.WithinStdDevs;
import dev.rowpact.benchmarks.csv.OrderContract;
import dev.rowpact.benchmarks.measure.Task;
import dev.rowpact.spark.SparkValidator;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** Gives, for each kind of rule, the jobs, the bytes written to shuffles and the nanoseconds of its second run. Takes the file. */
public final class CostsTask implements Task {
    @DataContract
    record Cell(@Between(min = 0.01, max = 10_000) Double unitPrice) {}

    @DataContract
    record Mean(@Statistic(of = Stat.MEAN, min = 0) Double unitPrice) {}

    @DataContract
    record Key(@Unique long orderId) {}

    @DataContract
    record Ordered(@MaxGap("1000000000000") long orderId) {}

    @DataContract
    record Deviations(@WithinStdDevs(3) Double unitPrice) {}

    @DataContract
    record Median(@Statistic(of = Stat.MEDIAN, min = 0) Double unitPrice) {}

    @DataContract
    record Mads(@WithinMads(3) Double unitPrice) {}

    enum Kind {
        CELL("a cell rule"),
        MEAN("a mean"),
        KEY("a key of longs"),
        ORDER("an order of longs"),
        DEVIATIONS("outliers by deviation"),
        MEDIAN("a median"),
        MADS("outliers by MAD"),
        ORDERS("the orders' contract"),
        SORTED("the same, sorted first"),
        CHECKED("the same, with check");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }

        int place() {
            return List.of(values()).indexOf(this);
        }
    }

    private final String file;

    public CostsTask(List<String> arguments) {
        file = arguments.get(0);
    }

    private static final class Meter extends SparkListener {
        final AtomicLong jobs = new AtomicLong();
        final AtomicLong bytes = new AtomicLong();

        static Meter of(SparkSession spark) {
            Meter meter = new Meter();
            spark.sparkContext().addSparkListener(meter);
            return meter;
        }

        @Override
        public void onJobStart(SparkListenerJobStart start) {
            jobs.incrementAndGet();
        }

        @Override
        public void onTaskEnd(SparkListenerTaskEnd end) {
            bytes.addAndGet(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
        }
    }

    @Override
    public List<Long> run() throws TimeoutException {
        SparkSession spark = SparkJvm.session();
        Dataset<Row> orders = spark.read().parquet(file);
        Meter meter = Meter.of(spark);
        List<Long> costs = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            validate(kind, orders);
            spark.sparkContext().listenerBus().waitUntilEmpty();
            meter.jobs.set(0);
            meter.bytes.set(0);
            long start = System.nanoTime();
            validate(kind, orders);
            long nanos = System.nanoTime() - start;
            spark.sparkContext().listenerBus().waitUntilEmpty();
            costs.addAll(List.of(meter.jobs.get(), meter.bytes.get(), nanos));
        }
        spark.stop();
        return costs;
    }

    private static void validate(Kind kind, Dataset<Row> orders) {
        SparkValidator<?> validator = switch (kind) {
            case CELL -> SparkValidator.of(CostsTask_CellContract.INSTANCE);
            case MEAN -> SparkValidator.of(CostsTask_MeanContract.INSTANCE);
            case KEY -> SparkValidator.of(CostsTask_KeyContract.INSTANCE);
            case ORDER -> SparkValidator.of(CostsTask_OrderedContract.INSTANCE);
            case DEVIATIONS -> SparkValidator.of(CostsTask_DeviationsContract.INSTANCE);
            case MEDIAN -> SparkValidator.of(CostsTask_MedianContract.INSTANCE);
            case MADS -> SparkValidator.of(CostsTask_MadsContract.INSTANCE);
            case SORTED -> SparkValidator.of(OrderContract.INSTANCE).withOrder(functions.col("ordered_on"));
            case ORDERS, CHECKED -> SparkValidator.of(OrderContract.INSTANCE);
        };
        if (kind == Kind.CHECKED) {
            validator.check(orders);
        } else {
            validator.validate(orders);
        }
    }
}
