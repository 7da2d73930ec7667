package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Accumulator;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.ValueCheck;
import dev.rowpact.Violation;
import dev.rowpact.annotations.AllOf;
import dev.rowpact.annotations.AnyOf;
import dev.rowpact.annotations.CheckedBy;
import dev.rowpact.annotations.ConvertsTo;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.Not;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Trimmed;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class UsersRulesTest extends Tables {
    /** A stock-keeping unit. */
    @AllOf(message = "{value} is no SKU")
    @NotNull
    @Trimmed
    @Length(max = 3)
    @interface Sku {
        Severity severity() default Severity.ERROR;
    }

    @Not
    @Matches("x.*")
    @interface NoX {}

    @AnyOf
    @ConvertsTo(int.class)
    @NoX
    @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
    @interface NumberOrNoX {}

    @CheckedBy(Near.class)
    @interface NearOneOf {
        long[] value();

        double slack() default 0.5;

        String message() default "";
    }

    static final class Near implements ValueCheck<Double> {
        private final long[] targets;
        private final double slack;

        Near(long[] value, double slack) {
            this.targets = value;
            this.slack = slack;
        }

        @Override
        public boolean test(Double value) {
            return BigDecimal.valueOf(value).signum() >= 0
                    && LongStream.of(targets).anyMatch(target -> Math.abs(value - target) <= slack);
        }

        @Override
        public String complaint(Double value) {
            return "is far off";
        }
    }

    @DataContract
    record Item(
            @Sku String sku,
            @Sku(severity = Severity.WARNING) String old,
            @NumberOrNoX String note,
            @NearOneOf({1, 5}) double size,

            @NearOneOf(value = 2, slack = 1, message = "over {slack} from 2")
            Double other) {}

    @Test
    void composedAndClassBackedAnnotationsAreRulesOfTheirOwnName() {
        Contract<Item> contract = UsersRulesTest_ItemContract.INSTANCE;
        Report report =
                contract.validate(csv("sku,old,note,size,other\nabc,long,1,5.5,3\nab ,a,x1,3,3.5\n,a,y,NaN,\n"));

        assertThat(places(report))
                .containsExactly(
                        "1 old sku",
                        "2 sku sku",
                        "2 note number-or-no-x",
                        "2 size near-one-of",
                        "2 other near-one-of",
                        "3 sku not-null",
                        "3 size near-one-of");
        assertThat(report.invalidRows()).isEqualTo(2);
        assertThat(messages(report))
                .contains("long is no SKU", "3 is far off", "over 1 from 2")
                .anyMatch(message -> message.startsWith("NaN made the rule throw NumberFormatException"));
        assertThat(UsersRulesTest_ItemContract.SKU.description()).isEqualTo("A stock-keeping unit.");
        assertThat(contract.isValid(new Item("abc", "long", "1", 5.5, 3.0))).isTrue();
        assertThat(places(contract.validateRow(new Item("ab ", "a", "x1", 3, null))))
                .containsExactly("1 sku sku", "1 note number-or-no-x", "1 size near-one-of");
    }

    @CheckedBy(Largest.class)
    @interface NoneDominates {}

    /** Names the row whose value is more than half of the sum. */
    static final class Largest implements Accumulator<Integer, Largest> {
        private long sum;
        private int most;
        private long mostRow;

        @Override
        public void add(long row, Integer value) {
            sum += value;
            mostRow = value > most ? row : mostRow;
            most = Math.max(most, value);
        }

        @Override
        public void merge(Largest later) {
            add(later.mostRow, later.most);
            sum += later.sum - later.most;
        }

        @Override
        public void finish(Accumulator.Findings findings) {
            if (most * 2L > sum) {
                findings.fail(mostRow, most + " is over half of " + sum);
            }
        }
    }

    @CheckedBy(Balance.class)
    @interface Balanced {}

    static final class Balance implements Accumulator<Entry, Balance> {
        private long total;

        @Override
        public void add(long row, Entry entry) {
            total += entry.debit() - entry.credit();
        }

        @Override
        public void merge(Balance later) {
            total += later.total;
        }

        @Override
        public void finish(Accumulator.Findings findings) {
            if (total != 0) {
                findings.fail("off by " + total);
            }
        }
    }

    @DataContract
    @Balanced
    record Entry(@NoneDominates int debit, Integer credit) {}

    @Test
    void anAccumulatorJudgesAColumnOrATableAndMayNameRows() {
        Contract<Entry> contract = UsersRulesTest_EntryContract.INSTANCE;
        List<Entry> entries = List.of(new Entry(1, 1), new Entry(50, 40), new Entry(2, null), new Entry(3, 3));
        ValidationOptions inPairs = ALL.withBlockRows(2).withThreads(2);

        for (Report report : List.of(
                contract.validate(entries, inPairs),
                contract.validate(csv("debit,credit\n1,1\n50,40\n2,\n3,3\n"), inPairs))) {
            assertThat(places(report)).containsExactly("- - balanced", "2 debit none-dominates", "3 - balanced");
            assertThat(messages(report))
                    .startsWith("off by 10", "50 is over half of 56")
                    .last()
                    .asString()
                    .contains("NullPointerException");
        }
    }

    @AllOf(severity = Severity.WARNING)
    @Length(max = 2)
    @interface Brief {}

    @Matches("[a-z]*")
    @interface LowerIfStrict {
        String when() default "isStrict";
    }

    @AllOf
    @Brief
    @LowerIfStrict
    @NoX
    @interface Tag {}

    @DataContract
    record Tagged(@Tag String tag, boolean strict) {
        static boolean isStrict(boolean strict) {
            return strict;
        }
    }

    @Test
    void aPartKeepsTheOptionsOfItsDefinition() {
        Report report = UsersRulesTest_TaggedContract.INSTANCE.validate(
                csv("tag,strict\nlong,true\nA,false\nA,true\nx,false\n"));

        assertThat(places(report)).containsExactly("1 tag brief", "3 tag matches", "4 tag tag");
        assertThat(report.violations())
                .extracting(Violation::severity)
                .containsExactly(Severity.WARNING, Severity.ERROR, Severity.ERROR);
    }
}
