package dev.rowpact.spark;

import static dev.rowpact.spark.LocalSpark.SESSION;
import static dev.rowpact.spark.LocalSpark.comparable;
import static dev.rowpact.spark.LocalSpark.file;
import static dev.rowpact.spark.LocalSpark.lines;
import static dev.rowpact.spark.LocalSpark.places;
import static dev.rowpact.spark.LocalSpark.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.ColumnsMatching;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Contains;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinMads;
import dev.rowpact.annotations.WithinStdDevs;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;

/** Corners in which a rule's work is shared out in a special way, each against the local engine. */
class SameAnswersTest {
    private static final ValidationOptions USUAL = ValidationOptions.defaults();

    private static Report assertSame(Contract<?> contract, ValidationOptions options, String csv) {
        Report report = SparkValidator.of(contract).withOptions(options).validate(text(csv, 1, 3));
        assertThat(comparable(report)).isEqualTo(comparable(contract.validate(file(csv), options)));
        return report;
    }

    @DataContract
    record Team(@Unique String name) {}

    @DataContract
    record Member(
            @Unique Integer id,
            @References(column = "id") Integer boss,

            @References(contract = Team.class, column = "name")
            String team,

            @Unique(when = "hasBoss") @WithinMads(1) Integer desk) {
        boolean hasBoss() {
            return boss != null;
        }
    }

    private static final String MEMBERS = "id,boss,team,desk\n1,,a,1\n2,9,a,1\nx,1,a,1\n4,2,z,1\n5,4,a,7\n";

    @Test
    void rulesOnColumnsThatWereNotChosenAreSkipped() {
        Report report = assertSame(
                SameAnswersTest_MemberContract.INSTANCE,
                USUAL.withColumns(SameAnswersTest_MemberContract.BOSS, SameAnswersTest_MemberContract.DESK),
                MEMBERS);
        assertThat(places(report)).containsExactly("5 desk within-mads");
    }

    @DataContract
    record Staff(
            @Unique Integer id,
            @References(column = "id") Integer boss,
            @Unique(when = "hasBoss") Integer desk) {
        boolean hasBoss() {
            return boss != null;
        }
    }

    @Test
    void aReferenceToAMissingKeyIsListedAsSkipped() {
        Report report = assertSame(SameAnswersTest_StaffContract.INSTANCE, USUAL, MEMBERS.replace("id,", "other,"));
        assertThat(report.isValid()).isFalse();
    }

    @Test
    void aTableThatRefersToItselfIsReadOnce() {
        assertSame(SameAnswersTest_StaffContract.INSTANCE, USUAL, MEMBERS);
        LongAccumulator read = SESSION.sparkContext().longAccumulator();
        Dataset<Row> staff = SESSION.range(0, 4, 1, 2)
                .filter((FilterFunction<Long>) id -> {
                    read.add(1);
                    return true;
                })
                .selectExpr("id", "id + 1 as boss", "id as desk");
        assertThat(places(SparkValidator.of(SameAnswersTest_StaffContract.INSTANCE)
                        .validate(staff)))
                .containsExactly("4 boss references");
        assertThat(read.value()).isEqualTo(4);
    }

    /** It is not serializable, and equal values are spelt differently. */
    record Code(String text) {
        public static Code parse(String text) {
            return new Code(text.toUpperCase(Locale.ROOT));
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @DataContract
    @Unique(columns = {"code", "parent"})
    record Coded(
            @Unique @Contains({"a", "q"}) Code code,
            @References(column = "code") Code parent,

            @Unique(when = "always") @ColumnsMatching("g\\d")
            Map<String, @Positive Integer> genes,

            @Unique List<Integer> path) {
        static boolean always(Code code) {
            return code != null;
        }
    }

    @Test
    void ownTypesNestedValuesAndGatheredColumnsAreKeys() {
        Report report = assertSame(SameAnswersTest_CodedContract.INSTANCE, USUAL, """
                g1,code,parent,path,g2
                1,a,B,[1],2
                0,b,x,[2],
                3,c,a,[x],x
                1,A,b,[ 1 ],2
                """);
        assertThat(places(report))
                .contains("2 g1 positive", "2 parent references", "4 code unique", "4 genes unique", "4 path unique");
    }

    @DataContract
    record Secret(
            @Sensitive
            @Unique
            @Increasing
            @WithinStdDevs(1)
            @Statistic(of = Stat.MEDIAN, max = 0)
            @Statistic(of = Stat.MAX, max = 0)
            @Contains(value = "1", mode = Containment.EXACTLY)
            Integer pin,

            String other) {}

    @Test
    void hiddenValuesAreInNoViolation() {
        String csv = "pin,other\n77701,a\n77700,b\n77701,c\n777x,d\n77799,e\n";
        Report report = assertSame(SameAnswersTest_SecretContract.INSTANCE, USUAL, csv);
        CheckedDataset<Secret> checked = SparkValidator.of(SameAnswersTest_SecretContract.INSTANCE)
                .withIdentity("other")
                .check(text(csv, 2));
        assertThat(report.toJson()).doesNotContain("777");
        assertThat(lines(checked.violations()))
                .hasSize(report.violations().size())
                .noneMatch(line -> line.contains("777"));
        assertThat(lines(checked.rejectedRows().select(functions.to_json(functions.col("_violations")))))
                .hasSize(4)
                .noneMatch(line -> line.contains("777"));
    }
}
