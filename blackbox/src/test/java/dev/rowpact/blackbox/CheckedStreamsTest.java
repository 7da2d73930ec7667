package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.CheckedMethodsTest.broken;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.Validated;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckedStreamsTest {
    @DataContract
    record Plain(@Positive int n) {}

    @DataContract
    @RowCount(min = 2)
    record Keyed(@Unique int id, @Positive(mostly = 0.5) int n) {}

    @Validated
    interface Pipe {
        default Stream<Plain> plain(int... numbers) {
            return Arrays.stream(numbers).mapToObj(Plain::new);
        }

        default long count(Stream<Keyed> rows) {
            try (rows) {
                return rows.count();
            }
        }
    }

    private final Pipe pipe = ValidatedCheckedStreamsTest_Pipe.wrap(new Pipe() {});

    @Test
    void aRecordIsCheckedOnlyWhenItIsTakenAndABadOneIsNotHandedOn() {
        List<Plain> seen = new ArrayList<>();

        assertThat(pipe.plain(1, 2, -3).limit(2).toList()).hasSize(2);
        assertThat(broken(() -> pipe.plain(1, -2, 3).forEach(seen::add))).containsExactly("2 result.n positive");
        assertThat(seen).containsExactly(new Plain(1));
    }

    @Test
    void keysHoldAcrossAStreamEvenIfItIsOnlyCounted() {
        assertThat(broken(() -> pipe.count(Stream.of(new Keyed(1, 1), new Keyed(1, 1)))))
                .containsExactly("2 rows.id unique");
    }

    @Test
    void sharesAndRulesOfTheWholeTableAreJudgedAtTheEnd() {
        assertThat(pipe.count(Stream.of(new Keyed(1, -1), new Keyed(2, 1)))).isEqualTo(2);
        assertThat(broken(() -> pipe.count(Stream.of(new Keyed(1, -1), new Keyed(2, -1)))))
                .containsExactly("1 rows.n positive", "2 rows.n positive");
        assertThat(broken(() -> pipe.count(Stream.empty()))).containsExactly("rows row-count");
    }

    @Test
    void anArgumentsStreamIsTheCallersFaultAndAResultsIsNot() {
        assertThat(CheckedMethodsTest.refusal(() -> pipe.count(Stream.empty())).isOfResult())
                .isFalse();
        assertThat(CheckedMethodsTest.refusal(() -> pipe.plain(0).forEach(row -> {}))
                        .isOfResult())
                .isTrue();
    }

    @Test
    void closingTheCheckedStreamClosesItsSource() {
        AtomicBoolean closed = new AtomicBoolean();

        pipe.count(Stream.of(new Keyed(1, 1), new Keyed(2, 1)).onClose(() -> closed.set(true)));

        assertThat(closed).isTrue();
    }
}
