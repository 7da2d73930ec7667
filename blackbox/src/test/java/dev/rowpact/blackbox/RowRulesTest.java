package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Report;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowRulesTest extends Tables {
    @DataContract
    @Compare("high >= close >= low")
    @Compare("count <= high")
    record Quote(double high, Double close, double low, long count) {}

    @Test
    void aChainFailsOnceAtItsFirstColumnAndSkipsLinksWithANull() {
        Report report = RowRulesTest_QuoteContract.INSTANCE.validate(csv(
                "high,close,low,count\n3,2,1,3\n3,4,5,0\n1,,3,0\n3,NaN,1,0\n9007199254740992,,0,9007199254740993\n"));

        assertThat(places(report)).containsExactly("2 high compare", "4 high compare", "5 count compare");
        assertThat(messages(report).get(0))
                .isEqualTo("high >= close does not hold for 3 and 4; close >= low does not hold for 4 and 5");
        assertThat(RowRulesTest_QuoteContract.INSTANCE.isValid(new Quote(0x1p53, null, 0, (1L << 53) + 1)))
                .isFalse();
    }

    @DataContract
    record Shipment(int n, String status, LocalDate shipped, Integer parts) {
        Shipment {
            if (n == 13) {
                throw new IllegalArgumentException("unlucky");
            }
        }

        @Check
        static boolean shippedHasDate(String status, LocalDate shipped) {
            return !"shipped".equals(status) || shipped != null;
        }

        @Check
        static String dividesTen(int parts) {
            return 10 % parts == 0 ? null : parts + " leaves a rest";
        }

        @Check
        boolean isSmall() {
            return n < 100;
        }
    }

    @Test
    void checksRunBesideBrokenCellsAndWhatUserCodeThrowsIsAViolation() {
        Report report = RowRulesTest_ShipmentContract.INSTANCE.validate(
                csv("n,status,shipped,parts\nx,shipped,,\n1,shipped,bad,0\n13,new,,3\n100,new,,5\n"));

        assertThat(places(report))
                .containsExactly(
                        "1 n type",
                        "1 status shipped-has-date",
                        "2 shipped type",
                        "2 parts divides-ten",
                        "3 - constructor",
                        "3 parts divides-ten",
                        "4 - is-small");
        assertThat(messages(report))
                .contains(
                        "shippedHasDate(status = \"shipped\", shipped = null) is false",
                        "dividesTen(parts = 0) threw ArithmeticException: / by zero",
                        "the constructor threw IllegalArgumentException: unlucky",
                        "3 leaves a rest");
    }

    @DataContract
    @Unique(columns = {"a", "b"})
    record Keyed(
            @Unique Long id,
            String a,
            String b,
            @Unique BigDecimal amount,
            @Unique Double real) {}

    @Test
    void aDuplicateIsTheLaterRowAndNamesTheFirst() {
        Report report = RowRulesTest_KeyedContract.INSTANCE.validate(
                csv("id,a,b,amount,real\n9,ab,c,1.50,0.0\n,a,bc,,NaN\n9,ab,c,1.5,-0.0\n,ab,,,NaN\n09,ab,,,\n"));

        assertThat(places(report))
                .containsExactly(
                        "3 id unique",
                        "3 a unique",
                        "3 amount unique",
                        "3 real unique",
                        "4 real unique",
                        "5 id unique");
        assertThat(messages(report))
                .contains(
                        "9 already appears in row 1",
                        "(\"ab\", \"c\") already appears in row 1",
                        "NaN already appears in row 2");
    }

    @Test
    void textsThatUtf8CouldNotTellApartAreDifferentKeys() {
        assertThat(RowRulesTest_KeyedContract.INSTANCE
                        .validate(Stream.of("\uD800", "\uD801", "?").map(a -> new Keyed(null, a, "", null, null)))
                        .violations())
                .isEmpty();
    }

    @DataContract
    record Moody(@Between(min = 0) int n) {
        @Override
        public int n() {
            if (n == 2) {
                throw new IllegalStateException("not today");
            }
            return n;
        }
    }

    @Test
    void aNullRecordOrOneWhoseAccessorThrowsCostsOneRow() {
        Report report = RowRulesTest_MoodyContract.INSTANCE.validate(
                Arrays.asList(new Moody(-1), null, new Moody(2), new Moody(-3)));

        assertThat(places(report))
                .containsExactly("1 n between", "2 - malformed-row", "3 - malformed-row", "4 n between");
        assertThat(messages(report).get(2)).contains("not today");
        assertThat(RowRulesTest_MoodyContract.INSTANCE.isValid(new Moody(2))).isFalse();
    }
}
