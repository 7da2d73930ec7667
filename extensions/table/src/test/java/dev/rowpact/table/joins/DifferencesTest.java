package dev.rowpact.table.joins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.table.CellDifference;
import dev.rowpact.table.Differences;
import dev.rowpact.table.Table;
import dev.rowpact.table.Tolerance;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    private static Table<Reading> table(Reading... rows) {
        return Table.of(ReadingContract.INSTANCE, List.of(rows));
    }

    private static Reading level(Long id, Double level) {
        return new Reading(id, level, null, null, null);
    }

    private static boolean same(Double a, Double b, Tolerance tolerance) {
        return table(level(1L, a)).compare(table(level(1L, b)), tolerance).isEmpty();
    }

    private static Table<Reading> at(String time) {
        return table(new Reading(1L, null, null, OffsetDateTime.parse(time), null));
    }

    @Test
    void byPositionCellsComeInRowOrderAndSurplusRowsAreListed() {
        Differences<Reading> found =
                table(level(1L, 1.0), level(2L, null)).compare(table(level(1L, 1.5), level(5L, 2.0), level(6L, 3.0)));

        assertThat(found.cells())
                .extracting(
                        CellDifference::leftIndex, CellDifference::column, CellDifference::left, CellDifference::right)
                .containsExactly(
                        tuple(0, ReadingContract.LEVEL, 1.0, 1.5),
                        tuple(1, ReadingContract.ID, 2L, 5L),
                        tuple(1, ReadingContract.LEVEL, null, 2.0));
        assertThat(found.onlyLeft().size()).isZero();
        assertThat(found.onlyRight().rows()).containsExactly(level(6L, 3.0));
    }

    @Test
    void byKeyOrderDoesNotMatterAndNullKeysMatchNothing() {
        Differences<Reading> found = table(level(1L, 1.0), level(2L, 2.0), level(null, 0.0), level(3L, 3.0))
                .compareByKey(table(level(2L, 2.5), level(null, 0.0), level(1L, 1.0)), ReadingContract.ID);

        assertThat(found.cells())
                .extracting(CellDifference::key, CellDifference::leftIndex, CellDifference::rightIndex)
                .containsExactly(tuple(2L, 1, 0));
        assertThat(found).hasToString("""
                id 2: level: 2.0 and 2.5
                id null: only on the left
                id 3: only on the left
                id null: only on the right
                1 cell differs, 2 rows only on the left, 1 row only on the right""");
    }

    @Test
    void aMissingRowIsADifferenceThoughNoCellDiffers() {
        assertThat(table(level(1L, 1.0)).compare(table()).isEmpty()).isFalse();
        assertThat(table().compare(table(level(1L, 1.0))).isEmpty()).isFalse();
        assertThat(table().compare(table())).hasToString("no differences");
    }

    @Test
    void valuesAreEqualAsInTheRules() {
        assertThat(table(new Reading(1L, 0.0, new BigDecimal("1.50"), null, null), level(2L, Double.NaN))
                        .compare(table(new Reading(1L, -0.0, new BigDecimal("1.5"), null, null), level(2L, Double.NaN)))
                        .cells())
                .isEmpty();
        assertThat(at("2024-01-01T12:00Z").compare(at("2024-01-01T13:00+01:00")).cells())
                .isEmpty();
    }

    @Test
    void limitsAreInclusiveInTheDecimalsThatWereWritten() {
        assertThat(same(1.0, 1.1, Tolerance.absolute(0.1))).isTrue();
        assertThat(same(1.0, 1.1000001, Tolerance.absolute(0.1))).isFalse();
        assertThat(same(-99.0, -100.0, Tolerance.relative(0.01))).isTrue();
        assertThat(same(100.0, 98.9, Tolerance.relative(0.01))).isFalse();
        assertThat(same(0.0, 1e-12, Tolerance.relative(0.01).orAbsolute(1e-9))).isTrue();
    }

    @Test
    void noToleranceCoversNullNanOrInfinity() {
        Tolerance huge = Tolerance.absolute(Double.MAX_VALUE).orRelative(5);

        assertThat(same(null, 0.0, huge)).isFalse();
        assertThat(same(Double.NaN, 0.0, huge)).isFalse();
        assertThat(same(Double.POSITIVE_INFINITY, 1.0, huge)).isFalse();
        assertThat(same(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, huge))
                .isTrue();
    }

    @Test
    void longsDoNotPassThroughDoubles() {
        Table<Reading> greatest = table(level(Long.MAX_VALUE, null));

        assertThat(greatest.compare(table(level(Long.MAX_VALUE - 2, null)), Tolerance.absolute(1))
                        .cells())
                .hasSize(1);
        assertThat(greatest.compare(table(level(Long.MIN_VALUE, null)), Tolerance.absolute(1))
                        .cells())
                .hasSize(1);
    }

    @Test
    void timesHaveATolerance() {
        Tolerance second = Tolerance.time(Duration.ofSeconds(1));

        assertThat(at("2024-01-01T12:00Z")
                        .compare(at("2024-01-01T13:00:01+01:00"), second)
                        .cells())
                .isEmpty();
        assertThat(at("2024-01-01T12:00Z")
                        .compare(at("2024-01-01T11:59:58.999Z"), second)
                        .cells())
                .hasSize(1);
    }

    @Test
    void aToleranceThatMeansNothingIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Tolerance.absolute(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> Tolerance.relative(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Tolerance.time(Duration.ofSeconds(-1)));
    }

    @Test
    void textHidesSensitiveCellsAndKeysThatCodeCanStillRead() {
        Table<Reading> left =
                table(new Reading(1L, 1.0, null, null, "secret1"), new Reading(2L, null, null, null, "secret2"));
        Table<Reading> right =
                table(new Reading(1L, 2.0, null, null, "secret1"), new Reading(2L, null, null, null, "secret3"));

        assertThat(left.compare(right).cells().get(1).right()).isEqualTo("secret3");
        for (Differences<Reading> found :
                List.of(left.compare(right), left.compareByKey(right, ReadingContract.OWNER))) {
            assertThat(found + " " + found.cells())
                    .contains("row 1: level: 1.0 and 2.0")
                    .doesNotContain("secret");
        }
    }

    @Test
    void longTextIsCutButCountsEverything() {
        Table<Reading> left =
                table(LongStream.range(0, 50).mapToObj(id -> level(id, 1.0)).toArray(Reading[]::new));
        Table<Reading> right =
                table(LongStream.range(0, 50).mapToObj(id -> level(id, 2.0)).toArray(Reading[]::new));

        assertThat(left.compare(right).toString()).hasLineCount(12).endsWith("and 40 more\n50 cells differ");
    }
}
