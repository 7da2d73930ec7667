package dev.rowpact.spark.sample;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.spark.CheckedStream;
import dev.rowpact.spark.SparkValidator;
import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.StreamingQueryException;
import org.apache.spark.sql.streaming.Trigger;

/** Takes the CSV files that are new in FOLDER/in, and adds their rows to FOLDER/valid or FOLDER/rejected. */
public final class SetBadRowsAside {
    @DataContract
    record Reading(
            @NotNull String sensor,
            @Between(min = -90, max = 60) double celsius) {}

    private SetBadRowsAside() {}

    public static void main(String[] args) throws TimeoutException, StreamingQueryException {
        String folder = args[0];
        SparkSession spark = SparkSession.builder().getOrCreate();
        Dataset<Row> readings = spark.readStream()
                .schema("sensor string, celsius string")
                .option("mode", "FAILFAST")
                .csv(folder + "/in");
        CheckedStream checked =
                SparkValidator.of(SetBadRowsAside_ReadingContract.INSTANCE).checkStream(readings);
        StreamingQuery valid = append(checked.validRows(), folder + "/valid");
        StreamingQuery rejected = append(checked.rejectedRows(), folder + "/rejected");
        valid.awaitTermination();
        rejected.awaitTermination();
    }

    private static StreamingQuery append(Dataset<Row> rows, String table) throws TimeoutException {
        return rows.writeStream()
                .trigger(Trigger.AvailableNow())
                .option("checkpointLocation", table + "-checkpoint")
                .start(table);
    }
}
