package dev.rowpact.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.InvalidCallException;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Validated;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckedTablesTest {
    private static final Table<Meter> METERS = Table.of(
            MeterContract.INSTANCE, List.of(new Meter(1, 10, 0, 5, "ok", "a"), new Meter(2, 20, 3, 14, "ok", "b")));

    @Validated
    interface Step {
        Table<Meter> apply(Table<Meter> meters);
    }

    @Test
    void aTableThatStillPassesGoesThrough() {
        assertThat(ValidatedCheckedTablesTest_Step.wrap(meters -> meters.head(1))
                        .apply(METERS)
                        .size())
                .isEqualTo(1);
    }

    @Test
    void aResultThatLostItsOrderIsRefused() {
        Step reversing = ValidatedCheckedTablesTest_Step.wrap(meters -> meters.sort(MeterContract.TICK.descending()));
        InvalidCallException refused = catchThrowableOfType(InvalidCallException.class, () -> reversing.apply(METERS));
        assertThat(refused.violations())
                .extracting(Violation::row, Violation::column, Violation::rule)
                .containsExactly(tuple(2L, "result.tick", "increasing"));
    }
}
