package dev.rowpact.spark;

import static dev.rowpact.spark.LocalSpark.SESSION;
import static dev.rowpact.spark.LocalSpark.comparable;
import static dev.rowpact.spark.LocalSpark.lines;
import static dev.rowpact.spark.LocalSpark.places;
import static dev.rowpact.spark.LocalSpark.text;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Accumulator;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.CheckedBy;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinMads;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;

class SparkValidatorTest {
    @DataContract
    record Store(@Unique String code) {}

    @DataContract
    record Sale(
            @Unique long id,

            @References(contract = Store.class, column = "code")
            String store,

            @Increasing Integer day,

            @Between(min = 1, max = 9, severity = Severity.WARNING)
            Integer items,

            @Sensitive @Length(max = 2) String card) {}

    private static final String SALES =
            "id,store,day,items,card\n1,a,1,1,x\n2,zz,3,10,x\n1,b,2,1,secret\nx,a,10,1,x\n5,a,11,0,x\n";

    private static SparkValidator<Sale> sales() {
        return SparkValidator.of(SparkValidatorTest_SaleContract.INSTANCE)
                .withReferenced(
                        SparkValidator.of(SparkValidatorTest_StoreContract.INSTANCE), text("code\na\nb\nc\n", 1, 1, 2));
    }

    @Test
    void rowsAndViolationsComeAsDatasetsFromOneReading() {
        LongAccumulator read = SESSION.sparkContext().longAccumulator();
        Dataset<Row> counted = text(SALES, 2)
                .filter(functions
                        .udf(
                                (UDF1<String, Boolean>) id -> {
                                    read.add(1);
                                    return true;
                                },
                                DataTypes.BooleanType)
                        .apply(col("id")));
        CheckedDataset<Sale> checked = sales().withIdentity("store")
                .withOptions(ValidationOptions.defaults().withKeep(1))
                .check(counted);
        long readForTheReport = read.value();

        assertThat(places(checked.report()))
                .containsExactly(
                        "2 store references",
                        "2 items between",
                        "3 id unique",
                        "3 day increasing",
                        "3 card length",
                        "4 id type");
        assertThat(checked.report().violations().get(2).message())
                .isEqualTo("1 already appears in row 1 (in the row with store \"b\")");
        assertThat(checked.report().invalidRows()).isEqualTo(3);
        assertThat(lines(checked.violations().select("row", "id.store", "ruleId", "severity", "value")))
                .containsExactly(
                        "2 zz store.references error zz",
                        "2 zz items.between warning 10",
                        "3 b id.unique error 1",
                        "3 b day.increasing error 2",
                        "3 b card.length error null",
                        "4 a id.type error x",
                        "5 a items.between warning 0");
        assertThat(lines(checked.validRows().coalesce(1))).containsExactly("1 a 1 1 x", "5 a 11 0 x");
        assertThat(lines(checked.rejectedRows().selectExpr("id", "array_join(_violations.rule, '+')")))
                .containsExactly("2 references+between", "1 unique+increasing+length", "x type");
        assertThat(checked.validRecords().map(Sale::toString).collect())
                .containsExactly(new Sale(1, "a", 1, 1, "x").toString(), new Sale(5, "a", 11, 0, "x").toString());
        assertThat(read.value()).isEqualTo(readForTheReport);
        assertThat(checked.report().toJson()).doesNotContain("secret");
    }

    @Test
    void rowsCanBeTakenInTheOrderOfAColumn() {
        Report report = sales().withOrder(col("day").cast("int")).validate(text(SALES, 1, 4));
        assertThat(places(report))
                .containsExactly(
                        "2 id unique",
                        "2 card length",
                        "3 store references",
                        "3 items between",
                        "4 id type",
                        "5 items between");
    }

    @Test
    void aMissingColumnRejectsEveryRow() {
        CheckedDataset<Store> checked =
                SparkValidator.of(SparkValidatorTest_StoreContract.INSTANCE).check(text("coed\na\nb\n", 1));
        assertThat(checked.report().invalidRows()).isEqualTo(2);
        assertThat(lines(checked.violations().select("row", "rule"))).containsExactly("null missing-column");
        assertThat(lines(checked.rejectedRows().selectExpr("coed", "_violations[0].rule")))
                .containsExactly("a missing-column", "b missing-column");
        assertThat(checked.validRows().isEmpty()).isTrue();
    }

    @Test
    void whatCannotWorkIsRefusedByName() {
        Dataset<Row> data = text(SALES);
        assertThatThrownBy(() -> SparkValidator.of(SparkValidatorTest_SaleContract.INSTANCE)
                        .validate(data))
                .hasMessageContaining("store.references refers to");
        assertThatThrownBy(() -> sales().withReferenced(
                                SparkValidator.of(SparkValidatorTest_StoreContract.INSTANCE), text("name\na\n"))
                        .validate(data))
                .hasMessageContaining("needs code of Store, and the column is missing");
        assertThatThrownBy(() -> sales().withOrder(col("day").desc()).validate(data))
                .hasMessageContaining("sorts 10 before 9");
        assertThatThrownBy(() -> sales().withIdentity("card").validate(data))
                .hasMessageContaining("its values are hidden");
        assertThatThrownBy(() -> sales().withIdentity("stor").validate(data))
                .hasMessageContaining("Did you mean \"store\"?");
        assertThatThrownBy(() -> sales().withOptions(
                                ValidationOptions.defaults().withRowLimit(1).withStatistics(true))
                        .validate(data))
                .hasMessageContaining("withRowLimit, withStatistics");
        assertThatThrownBy(() -> sales().validate(data.withColumn("day", functions.expr("make_interval(1)"))))
                .hasMessageContaining("\"day\" holds interval");
    }

    @DataContract
    record Priced(LocalDate day, BigDecimal price) {}

    @Test
    void spellingIsSettledOnceForAllPartitions() {
        String csv = "day,price\n23/04/2024,\"1,5\"\n03/04/2024,\"1,234\"\n04/23/2024,2\n13/04/2024,NA\n";
        CheckedDataset<Priced> checked =
                SparkValidator.of(SparkValidatorTest_PricedContract.INSTANCE).check(text(csv, 1, 2, 3));
        assertThat(places(checked.report())).containsExactly("3 day type");
        assertThat(checked.validRecords()
                        .map(row -> row.day() + " " + row.price())
                        .collect())
                .containsExactly("2024-04-23 1.5", "2024-04-03 1.234", "2024-04-13 null");
    }

    /** Names the first row whose value is the greatest. */
    static final class Peak implements Accumulator<Long, Peak> {
        private long most = Long.MIN_VALUE;
        private long row;

        @Override
        public void add(long at, Long value) {
            row = value > most ? at : row;
            most = Math.max(most, value);
        }

        @Override
        public void merge(Peak later) {
            add(later.row, later.most);
        }

        @Override
        public void finish(Accumulator.Findings findings) {
            findings.fail(row, "is the peak");
            findings.fail("peaks at " + most);
        }
    }

    @CheckedBy(Peak.class)
    @interface Flat {}

    @DataContract
    record Many(
            @Unique long id,

            @Flat @Statistic(of = Stat.MEDIAN, max = 0) @WithinMads(1.3)
            long n) {}

    /** It has more rows than a window or a sample, and more partitions than the driver takes results from. */
    @Test
    void aLongDatasetGivesTheLocalReport() {
        Dataset<Row> data = SESSION.range(0, 50_000, 1, 9).selectExpr("id % 49000 as id", "id * 7919 % 50021 as n");
        List<Many> rows = LongStream.range(0, 50_000)
                .mapToObj(id -> new Many(id % 49_000, id * 7919 % 50_021))
                .toList();
        ValidationOptions options = ValidationOptions.defaults().withKeep(5);
        assertThat(comparable(SparkValidator.of(SparkValidatorTest_ManyContract.INSTANCE)
                        .withOptions(options)
                        .validate(data)))
                .isEqualTo(comparable(SparkValidatorTest_ManyContract.INSTANCE.validate(rows, options)));
    }

    @Test
    void aDatasetWithoutPartitionsIsAnEmptyTable() {
        Dataset<Row> none = SESSION.range(1).selectExpr("id", "id as n").filter("false");
        assertThat(comparable(SparkValidator.of(SparkValidatorTest_ManyContract.INSTANCE)
                        .validate(none)))
                .isEqualTo(comparable(SparkValidatorTest_ManyContract.INSTANCE.validate(List.of())));
    }

    private static final AtomicInteger SHIFT = new AtomicInteger();

    @Test
    void aScanThatIsRepeatedOnOtherRowsIsAnError() {
        SHIFT.set(0);
        Dataset<Row> codes = SESSION.range(0, 3, 1, 1)
                .select(functions
                        .udf((UDF1<Long, String>) id -> "c" + (id + SHIFT.get()) % 3 / 2, DataTypes.StringType)
                        .apply(col("id"))
                        .as("code"));
        CheckedDataset<Store> checked =
                SparkValidator.of(SparkValidatorTest_StoreContract.INSTANCE).check(codes);
        MapOutputTrackerMaster shuffles =
                (MapOutputTrackerMaster) SparkEnv.get().mapOutputTracker();
        shuffles.removeOutputsOnExecutor("driver");
        assertThat(lines(checked.validRows())).containsExactly("c0", "c1");
        SHIFT.set(1);
        shuffles.removeOutputsOnExecutor("driver");
        assertThatThrownBy(() -> checked.validRows().count()).hasMessageContaining("gave other rows or another order");
    }
}
