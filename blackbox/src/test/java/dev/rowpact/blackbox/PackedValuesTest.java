package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.GreaterThan;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;

/** Short decimals and near timestamps are held as longs, and must compare with all others as the objects do. */
class PackedValuesTest extends Tables {
    @DataContract
    @Compare("a < b")
    record Money(
            @GreaterThan(0.5) BigDecimal a,
            @Between(from = "-1", to = "2.0000001") BigDecimal b) {}

    @DataContract
    @Compare("a <= b")
    record Span(
            @Between(from = "1969-12-31T23:59:59.5", to = "2024-01-01T00:00", maxExclusive = true)
            LocalDateTime a,

            @Between(to = "9000-01-01T00:00") LocalDateTime b) {}

    @Test
    void decimalsCompareByValueWhateverTheirDigits() {
        String rows =
                "a,b\n0.5,0.50\n0.500001,2\n0.5000001,2.000001\n1,1.0000001\n9999999999999,-1.0\n-0.6,-1.000001\n";

        assertThat(places(PackedValuesTest_MoneyContract.INSTANCE, rows))
                .containsExactly(
                        "1 a greater-than",
                        "1 a compare",
                        "3 b between",
                        "5 a compare",
                        "6 a greater-than",
                        "6 a compare",
                        "6 b between");
    }

    @Test
    void timestampsCompareByValueHoweverFarAway() {
        String rows = """
a,b
1969-12-31T23:59:59.5,1969-12-31T23:59:59.500
1969-12-31T23:59:59.499999999,9999-12-31T23:59:59
2024-01-01T00:00:00,2023-12-31T23:59:59.999999999
2023-12-31T23:59:59.999999999,1000-01-01T00:00:00
""";

        assertThat(places(PackedValuesTest_SpanContract.INSTANCE, rows))
                .containsExactly("2 a between", "2 b between", "3 a between", "3 a compare", "4 a compare");
    }
}
