package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.rowpact.Contract;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Outside;
import dev.rowpact.annotations.Positive;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class SingleRecordsTest extends Tables {
    @DataContract
    @Compare("0 < count <= limit")
    @Compare("shipped >= ordered >= '2020-01-01'")
    record Sale(
            @NoneOf(numbers = 13_000) int count,
            @Outside(min = 2000, max = 3000) long limit,
            @Matches("\\d{2}[A-Z]+") String code,
            @Between(to = "2030-12-31") LocalDate ordered,
            @NotNull(when = "isLarge") LocalDate shipped,
            @Between(min = 0, max = 1, when = "isLarge") double share) {
        static boolean isLarge(int count) {
            if (count == 666) {
                throw new IllegalStateException("unlucky");
            }
            return count > 500;
        }
    }

    @DataContract
    record Part(@Length(max = 3) String name, List<@NotNull @Positive Integer> sizes, List<Part> parts) {}

    // "Aa" and "BB" have one hash.
    @DataContract
    record Listed(
            @OneOf({"Aa", "x", "y"}) String few,
            @OneOf({"Aa", "BB"}) String alike) {}

    private static final Contract<Sale> SALE = SingleRecordsTest_SaleContract.INSTANCE;
    private static final Contract<Part> PART = SingleRecordsTest_PartContract.INSTANCE;
    private static final LocalDate DAY = LocalDate.of(2024, 2, 29);
    private static final Sale SMALL = new Sale(300, 1000, null, DAY, null, 7);
    private static final Sale LARGE = new Sale(900, 1000, "12AB", DAY, DAY, 0.5);

    @Test
    void aValidRecordCostsNoAllocationWithConditionsLiteralsAndNestedLists() {
        Part part = new Part("a", List.of(1, 2000), List.of(new Part("b", null, List.of())));

        assertThat(bytesPerCall(() -> SALE.isValid(SMALL) && SALE.isValid(LARGE)))
                .isZero();
        assertThat(bytesPerCall(() -> SALE.validateRow(SMALL).isValid()
                        && SALE.validateRow(LARGE).isValid()))
                .isZero();
        assertThat(bytesPerCall(() -> PART.isValid(part))).isZero();
    }

    @Test
    void sharedReportsStillCountWhatEachRecordSkipped() {
        for (int turn = 0; turn < 2; turn++) {
            assertThat(checked(SMALL, "code.matches") + checked(SMALL, "share.between"))
                    .isZero();
            assertThat(checked(LARGE, "code.matches") + checked(LARGE, "share.between"))
                    .isEqualTo(2);
        }
    }

    @Test
    void aConditionThatThrowsFailsItsRules() {
        Sale sale = new Sale(666, 1000, null, DAY, DAY, 0.5);

        assertThat(SALE.isValid(sale)).isFalse();
        assertThat(places(SALE.validateRow(sale))).containsExactly("1 shipped not-null", "1 share between");
        assertThat(messages(SALE.validateRow(sale)))
                .allMatch(message -> message.startsWith("the condition isLarge threw"));
    }

    @Test
    void datesCompareAcrossMonthsYearsAndTheEndsOfTime() {
        List<LocalDate> days = List.of(
                LocalDate.MIN,
                LocalDate.of(-1, 12, 31),
                LocalDate.of(2019, 12, 31),
                LocalDate.of(2020, 1, 1),
                LocalDate.of(2020, 1, 31),
                LocalDate.of(2020, 2, 1),
                LocalDate.of(2030, 12, 31),
                LocalDate.of(2031, 1, 1),
                LocalDate.MAX);
        for (LocalDate ordered : days) {
            for (LocalDate shipped : days) {
                boolean valid = ordered.getYear() >= 2020 && ordered.getYear() <= 2030 && !shipped.isBefore(ordered);
                assertThat(SALE.isValid(new Sale(1, 1, null, ordered, shipped, 0)))
                        .as("%s, %s", ordered, shipped)
                        .isEqualTo(valid);
            }
        }
    }

    @Test
    void textsThatShareAHashAreToldApart() {
        Contract<Listed> contract = SingleRecordsTest_ListedContract.INSTANCE;

        assertThat(contract.isValid(new Listed("Aa", "Aa")) && contract.isValid(new Listed("y", "BB")))
                .isTrue();
        assertThat(contract.isValid(new Listed("BB", "BB"))).isFalse();
        assertThat(contract.isValid(new Listed("x", "C#"))).isFalse();
    }

    @Test
    void aFaultAnywhereInNestedContentIsInvalid() {
        List<Part> loop = new ArrayList<>();
        loop.add(new Part("a", null, loop));

        assertThat(PART.isValid(new Part("a", null, List.of(new Part("long", null, null)))))
                .isFalse();
        assertThat(PART.isValid(new Part("a", null, List.of(new Part("b", List.of(1, 0), null)))))
                .isFalse();
        assertThat(PART.isValid(new Part("a", Arrays.asList(1, null), null))).isFalse();
        assertThat(PART.isValid(loop.get(0))).isFalse();
        assertThat(PART.isValid(null)).isFalse();
    }

    private static long checked(Sale sale, String id) {
        return SALE.validateRow(sale).rules().stream()
                .filter(result -> result.rule().id().equals(id))
                .findFirst()
                .orElseThrow()
                .checked();
    }

    private static long bytesPerCall(BooleanSupplier isValid) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int calls = 20_000;
        boolean valid = isValid.getAsBoolean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < calls; i++) {
            valid &= isValid.getAsBoolean();
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(valid).isTrue();
        return bytes / calls;
    }
}
