package dev.rowpact.spark;

import static dev.rowpact.spark.LocalSpark.SESSION;
import static dev.rowpact.spark.LocalSpark.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.InvalidDataException;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Fresh;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Unique;
import dev.rowpact.spark.sample.SetBadRowsAside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.StreamingQueryException;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamsTest {
    @TempDir
    Path folder;

    @DataContract
    @Compare("low <= high")
    record Reading(
            @Positive int low,
            @Between(max = 9, severity = Severity.WARNING) Integer high,
            LocalDate day) {}

    @DataContract
    @RowCount(min = 1)
    record Counted(
            @Unique int low,
            @Positive Integer high,
            @Fresh("P1D") LocalDate day) {}

    private Dataset<Row> stream() throws IOException {
        return SESSION.readStream()
                .schema("low string, high string, day string")
                .csv(Files.createDirectories(folder.resolve("in")).toString());
    }

    @Test
    void badRowsAreSetAsideBatchAfterBatch() throws IOException, TimeoutException, StreamingQueryException {
        CheckedStream checked =
                SparkValidator.of(StreamsTest_ReadingContract.INSTANCE).checkStream(stream());
        StreamingQuery valid = checked.validRows()
                .writeStream()
                .format("memory")
                .queryName("valid")
                .start();
        StreamingQuery rejected = checked.rejectedRows()
                .writeStream()
                .format("memory")
                .queryName("rejected")
                .start();
        for (String rows : List.of("1,2,2024-01-01\n0,x,\n", "5,10,\n3,2,23/04/2024\n4,4,03/04/2024\n")) {
            Files.move(Files.writeString(folder.resolve("next"), rows), folder.resolve("in/" + rows.length() + ".csv"));
            valid.processAllAvailable();
            rejected.processAllAvailable();
        }
        valid.stop();
        rejected.stop();
        assertThat(lines(SESSION.table("valid"))).containsExactly("1 2 2024-01-01", "5 10 null");
        assertThat(lines(SESSION.table("rejected").selectExpr("low", "array_join(_violations.ruleId, '+')")))
                .containsExactly("0 low.positive+high.type", "3 low.compare+day.type", "4 day.type");
    }

    @Test
    void whatAStreamCannotSupportIsRefusedByName() throws IOException {
        Dataset<Row> stream = stream();
        assertThatThrownBy(() ->
                        SparkValidator.of(StreamsTest_CountedContract.INSTANCE).checkStream(stream))
                .hasMessageContainingAll("low.unique", "row-count", "day.fresh")
                .hasMessageNotContaining("positive");
        assertThatThrownBy(() ->
                        SparkValidator.of(StreamsTest_ReadingContract.INSTANCE).checkStream(stream.drop("high")))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("high: the column is missing");
        assertThatThrownBy(() ->
                        SparkValidator.of(StreamsTest_ReadingContract.INSTANCE).validate(stream))
                .hasMessageContaining("use checkStream");
    }

    @Test
    void theSampleTakesEachFileOnce() throws IOException, TimeoutException, StreamingQueryException {
        SparkSession.setActiveSession(SESSION);
        Files.writeString(Files.createDirectories(folder.resolve("in")).resolve("a.csv"), "roof,21.5\ncellar,warm\n");
        SetBadRowsAside.main(new String[] {folder.toString()});
        SetBadRowsAside.main(new String[] {folder.toString()});
        assertThat(lines(SESSION.read().parquet(folder + "/valid"))).containsExactly("roof 21.5");
        assertThat(lines(SESSION.read().parquet(folder + "/rejected").selectExpr("sensor", "_violations[0].message")))
                .containsExactly("cellar \"warm\" is not a number");
    }

    @DataContract
    record Event(
            @NotNull String name,
            List<@NotNull String> tags,
            LocalDate day,
            @Between(to = "1970-01-01T00:00:00Z") Instant at) {}

    @Test
    void rowsAreJudgedAndPassedOnAsTheyAre() {
        Dataset<Row> events = SESSION.sql("""
                select name, array(tag) as tags, date'1582-10-10' as day, timestamp(at) as at, 1 as x, 2 as x, named_struct('m', map('k', name)) as `a.b`
                from values ('a', 'b', '1582-10-10 00:00:00Z'), (string(x'ff'), 'b', null), ('c', string(x'fe'), null), ('d', 'b', '2001-01-01')
                as t(name, tag, at)""");
        CheckedStream checked =
                SparkValidator.of(StreamsTest_EventContract.INSTANCE).checkStream(events);

        assertThat(lines(checked.validRows().selectExpr("string(day)", "unix_seconds(at)")))
                .containsExactly(
                        "1582-10-10 " + Instant.parse("1582-10-10T00:00:00Z").getEpochSecond());
        assertThat(lines(checked.rejectedRows()
                        .selectExpr("hex(name)", "hex(tags[0])", "hex(`a.b`.m.k)", "_violations[0].rule")))
                .containsExactly("FF 62 FF type", "63 FE 63 type", "64 62 64 between");
        assertThat(checked.validRows().schema().catalogString())
                .isEqualTo(events.schema().catalogString());
    }

    @Test
    void aWatermarkOutlivesTheCheck() throws IOException, TimeoutException, StreamingQueryException {
        Dataset<Row> marked =
                stream().withColumn("at", functions.expr("timestamp(day)")).withWatermark("at", "1 day");
        Files.writeString(folder.resolve("in/a.csv"), "1,2,2024-01-01\n0,2,2024-01-01\n1,2,2024-02-01\n");
        SparkValidator.of(StreamsTest_ReadingContract.INSTANCE)
                .checkStream(marked)
                .validRows()
                .groupBy(functions.window(functions.col("at"), "1 day"))
                .count()
                .writeStream()
                .format("memory")
                .queryName("days")
                .trigger(Trigger.AvailableNow())
                .start()
                .awaitTermination();
        assertThat(lines(SESSION.table("days").select("count"))).containsExactly("1");
    }
}
