package dev.rowpact.spark;

import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Unique;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The program that {@link ClusterTest} submits. Its folder gets the reports, and a mark for each executor and each failure. */
public final class OnACluster {
    private OnACluster() {}

    @DataContract
    record Event(
            @Unique(when = "survives") long key,
            @Between(max = 998) long n) {
        static boolean survives(long key) {
            // A task after the shuffle fails, when it has already sent failures on. Spark runs it again.
            if (key == -1 && isFirstTime("lane")) {
                TaskContext.get().addTaskCompletionListener((org.apache.spark.util.TaskCompletionListener) task -> {
                    throw new IllegalStateException("planted");
                });
            }
            return true;
        }
    }

    static boolean isFirstTime(String mark) {
        if (mark.equals("lane")
                && !StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().endsWith(".Judging")))) {
            return false;
        }
        try {
            return Path.of(SparkEnv.get().conf().get("spark.test.folder"), mark)
                    .toFile()
                    .createNewFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().getOrCreate();
        Path folder = Path.of(spark.conf().get("spark.test.folder"));
        Dataset<Row> events = spark.range(0, 1_000_002, 1, 4)
                .selectExpr("if(id < 1000000, 7, -1) as key", "id % 1000 as n", "id")
                .filter((FilterFunction<Row>) row -> {
                    if (row.getLong(2) % 100_000 == 99_999) {
                        isFirstTime("executor-" + SparkEnv.get().executorId());
                        if (isFirstTime("scan")) {
                            throw new IllegalStateException("planted");
                        }
                    }
                    return true;
                });
        SparkValidator.of(OnACluster_EventContract.INSTANCE)
                .withOptions(ValidationOptions.defaults().withKeep(2))
                .validate(events)
                .save(folder.resolve("events.json"));
        ValidateJob.main(args);
    }
}
