package dev.rowpact.spark;

import static dev.rowpact.spark.LocalSpark.SESSION;
import static dev.rowpact.spark.LocalSpark.lines;
import static dev.rowpact.spark.LocalSpark.places;
import static dev.rowpact.spark.LocalSpark.text;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rowpact.ReadOptions;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Unique;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class OddDatasetsTest {
    @DataContract
    record Visit(
            @Unique String code,
            @Increasing @ColumnName("n.th") Integer place,
            @Sensitive @MayBeAbsent String cardNumber) {}

    private static final SparkValidator<Visit> VISITS = SparkValidator.of(OddDatasetsTest_VisitContract.INSTANCE);

    @Test
    void rowsWithoutColumnsAreRejectedAndNotLost() {
        CheckedDataset<Visit> checked = VISITS.check(SESSION.range(0, 3, 1, 2).drop("id"));
        assertThat(checked.report().invalidRows()).isEqualTo(3);
        assertThat(checked.rejectedRows().count()).isEqualTo(3);
    }

    @Test
    void aCachedJoinWithRepeatedNamesCanBeOrdered() {
        Dataset<Row> left = SESSION.sql("select * from values ('a', 2, 1), ('A', 1, 2), ('a', 3, 3) as t(code, n, x)")
                .selectExpr("collate(code, 'UTF8_LCASE') as code", "n as `n.th`", "x")
                .cache();
        Dataset<Row> right = SESSION.range(4).toDF("x");
        Dataset<Row> joined = left.join(right, left.col("x").equalTo(right.col("x")));
        CheckedDataset<Visit> checked =
                VISITS.withOrder(right.col("x").desc()).withIdentity("n.th").check(joined);
        assertThat(places(checked.report())).containsExactly("2 n.th increasing", "3 code unique");
        assertThat(lines(checked.validRows())).containsExactly("a 3 3 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VISITS.withIdentity("x").validate(joined))
                .withMessageContaining("more than one column \"x\"");
        left.unpersist();
    }

    @Test
    void aColumnThatNoRuleReadsChangesNoVerdict() {
        SparkValidator<Visit> strict = VISITS.withReading(ReadOptions.defaults().withStrict(true));
        Dataset<Row> data = text("code,n.th\na,1\n");
        assertThat(places(strict.validate(data.withColumn("year", lit(2024))))).isEmpty();
        // Beside a typed column of the contract's, text is not CSV's.
        assertThat(places(strict.validate(data.withColumn("code", lit(1))))).contains("1 n.th type");
    }

    @Test
    void textIsNotSortedAsIfItWereNumbersHoweverItIsNamed() {
        Dataset<Row> data = text("code,n.th\na,10\nb,9\n");
        for (Column order :
                List.of(col("`n.th`"), col("`N.TH`").desc(), data.col("`n.th`").as("n"), expr("`n.th`"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> VISITS.withOrder(order).validate(data))
                    .withMessageContaining("sorts 10 before 9");
        }
    }

    @Test
    void anIdentityIsShownAsItIsOrRefusedAtOnce() {
        Dataset<Row> data = SESSION.sql("""
                select cast('a' as varchar(3)) as code, 1 as `n.th`, nullif(id, 1) as id, x'ff00' as raw, make_interval(1) as span,
                    '1' as card_number, '2' as CARD_NUMBER from range(0, 2, 1, 1)""");
        assertThat(VISITS.withIdentity("id", "raw")
                        .validate(data.drop("card_number"))
                        .violations()
                        .get(0)
                        .message())
                .endsWith("(in the row with id null, raw 0xff00)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VISITS.withIdentity("span").validate(data))
                .withMessageContaining("\"span\" holds interval");
        for (String name : List.of("card_number", "CARD_NUMBER")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> VISITS.withIdentity(name).validate(data))
                    .withMessageContaining("its values are hidden");
        }
    }

    /** The rows take 1.2 GB, which is more than the tests' heap. */
    @Test
    void largeCellsThatNoRuleReadsFillNeitherATaskNorTheDriver() {
        Dataset<Row> data = SESSION.range(0, 1200, 1, 1)
                .selectExpr(
                        "string(id) as code",
                        "string(id) as `n.th`",
                        "repeat(repeat(string(id % 10), 1000), 1000) as image");
        assertThat(VISITS.withOptions(
                                ValidationOptions.defaults().withColumns(OddDatasetsTest_VisitContract.CARD_NUMBER))
                        .checkStream(data)
                        .validRows()
                        .count())
                .isEqualTo(1200);
        assertThat(VISITS.check(data).report().isValid()).isTrue();
    }
}
