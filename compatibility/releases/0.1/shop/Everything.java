package shop;

import dev.rowpact.Accumulator;
import dev.rowpact.ValueCheck;
import dev.rowpact.annotations.*;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** One of every kind of rule. */
@DataContract(name = "All", version = "1")
@Compare("0 < low <= high")
@Determines(key = "code", columns = "mail")
@RowCount(min = 9)
@Mahalanobis(columns = {"low", "high"}, max = 0.5)
public record Everything(
        @PrimaryKey @Increasing(strict = true) @Step("1") long id,
        @References(column = "id") Long parent,
        @Between(min = 1, max = 5) @Outside(min = 7, max = 9) @MultipleOf(2) @MaxGap("2") @Calm int low,
        @GreaterThan(2) @LessThan(9) @Positive @Finite @NotNaN @WithinStdDevs(1) @WithinMads(1) double high,
        @Digits(integer = 2, fraction = 1) @Statistic(of = Stat.SUM, max = 10) BigDecimal price,
        @NotNull @Matches("[a-z]+") @Length(max = 3) @NotBlank @Trimmed @NoneOf("bad") @Contains("zz") String code,
        @Email String mail,
        @Uri @Web String link,
        @OneOf({"1", "2"}) @ConvertsTo(int.class) @Shorter(2) String digit,
        @InVocabulary("units") String unit,
        @Fresh("P1D") LocalDate day,
        @AlwaysNull @Sensitive String secret,
        @Size(max = 1) List<@Positive Integer> counts,
        Part part,
        @ColumnsMatching("x\\d") Map<String, @NonNegative Double> extras) {

    @DataContract
    public record Part(@Between(max = 1, when = "applies") int n) {
        static boolean applies(int n) {
            return n != 5;
        }
    }

    @AnyOf
    @Matches("https:.*")
    @Length(max = 1)
    @interface Web {}

    @CheckedBy(IsShorter.class)
    @interface Shorter {
        int value();
    }

    record IsShorter(int value) implements ValueCheck<String> {
        @Override
        public boolean test(String text) {
            return text.length() < value;
        }
    }

    @CheckedBy(Total.class)
    @interface Calm {}

    static final class Total implements Accumulator<Integer, Total> {
        private long sum;

        @Override
        public void add(long row, Integer value) {
            sum += value;
        }

        @Override
        public void merge(Total later) {
            sum += later.sum;
        }

        @Override
        public void finish(Findings findings) {
            if (sum > 10) {
                findings.fail("is too much");
            }
        }
    }

    @Check
    boolean isNotItsOwnParent() {
        return parent == null || parent != id;
    }
}
