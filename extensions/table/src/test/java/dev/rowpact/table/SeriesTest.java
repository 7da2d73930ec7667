package dev.rowpact.table;

import static dev.rowpact.table.ShipmentContract.BOXES;
import static dev.rowpact.table.ShipmentContract.FEE;
import static dev.rowpact.table.ShipmentContract.ID;
import static dev.rowpact.table.ShipmentContract.PALLETS;
import static dev.rowpact.table.ShipmentContract.PORT;
import static dev.rowpact.table.ShipmentContract.WEIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final List<Shipment> ROWS = Shipment.random(2, 500);
    private static final Table<Shipment> TABLE = Table.of(ShipmentContract.INSTANCE, ROWS);

    private static NumberSeries<Long> longs(long... values) {
        return Table.of(ShipmentContract.INSTANCE, Arrays.stream(values).mapToObj(value -> ID.with(ROWS.get(0), value)))
                .column(ID);
    }

    private static NumberSeries<Double> doubles(double... values) {
        return Table.of(
                        ShipmentContract.INSTANCE,
                        IntStream.range(0, values.length).mapToObj(row -> WEIGHT.with(ROWS.get(row), values[row])))
                .column(WEIGHT);
    }

    private static <V> List<V> each(Function<Shipment, V> value) {
        return ROWS.stream().map(value).toList();
    }

    @Test
    void aggregatesPassNullsOver() {
        IntSummaryStatistics expected = ROWS.stream()
                .map(Shipment::pallets)
                .filter(Objects::nonNull)
                .collect(Collectors.summarizingInt(value -> value));
        NumberSeries<Integer> pallets = TABLE.column(PALLETS);

        assertThat((long) pallets.sum()).isEqualTo(expected.getSum());
        assertThat(pallets.count()).isEqualTo(expected.getCount());
        assertThat(pallets.mean()).isEqualTo(expected.getAverage());
        assertThat(pallets.plus(1).min()).isEqualTo(expected.getMin() + 1);
        assertThat(pallets.distinctCount()).isEqualTo(5);
        assertThat(TABLE.column(PORT).max()).isEqualTo("東京");
    }

    @Test
    void statisticsHaveTheirTextbookValues() {
        assertThat(longs(1, 2, 4, 9).median()).isEqualTo(3);
        assertThat(doubles(9, 1, 4, 2).quantile(0.25)).isEqualTo(1.75);
        assertThat(doubles(1, 2, 4, 9).stdDev()).isCloseTo(Math.sqrt(38 / 3.0), within(1e-14));
        assertThat(doubles(5, 5).stdDev()).isZero();
        assertThat(longs(Long.MAX_VALUE, Long.MAX_VALUE - 1, Long.MAX_VALUE - 2).stdDev())
                .isEqualTo(1);
        assertThat(doubles(1e308, 1e308).mean()).isEqualTo(1e308);
        assertThat(List.of(
                        doubles(1, Double.NaN).min(),
                        doubles(1, 2, Double.NaN).median(),
                        doubles(Double.NaN).sum()))
                .allMatch(value -> value.isNaN());
    }

    @Test
    void arithmeticWorksRowByRowAndANullGivesNull() {
        NumberSeries<Long> boxes = TABLE.column(BOXES);

        assertThat(boxes.times(TABLE.column(PALLETS).asLongs()).minus(2).toList())
                .isEqualTo(each(row -> row.pallets() == null ? null : row.boxes() * (long) row.pallets() - 2));
        assertThat(TABLE.column(WEIGHT).times(0.5).plus(boxes.dividedBy(4)).toList())
                .isEqualTo(each(row -> row.weight() * 0.5 + row.boxes() / 4.0));
        assertThat(TABLE.column(FEE)
                        .times(boxes.asDecimals())
                        .dividedBy(7, 1, RoundingMode.HALF_UP)
                        .toList())
                .isEqualTo(each(row -> row.fee() == null
                        ? null
                        : row.fee()
                                .multiply(new BigDecimal(row.boxes()))
                                .divide(new BigDecimal(7), 1, RoundingMode.HALF_UP)));
        assertThat(TABLE.column(PALLETS).orElse(9).toList())
                .isEqualTo(each(row -> Objects.requireNonNullElse(row.pallets(), 9)));
    }

    @Test
    void overflowAndDivisionByZeroAreErrorsThatNameTheRow() {
        assertThatThrownBy(() -> longs(1, Long.MAX_VALUE).plus(1))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageStartingWith("row 2: ");
        assertThatThrownBy(() -> longs(1L << 30).asInts().times(2))
                .hasMessage("row 1: the value does not fit the type int");
        assertThatThrownBy(() -> doubles(1e308).times(10)).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> doubles(1.5).asLongs()).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> doubles(1).dividedBy(0)).hasMessage("row 1: division by zero");
        assertThatThrownBy(() -> longs(1, Long.MAX_VALUE).sum()).hasMessageStartingWith("the sum does not fit");
        assertThatThrownBy(() -> doubles(1e308, 1e308).sum()).hasMessageStartingWith("the sum does not fit");
        assertThat(longs(Long.MAX_VALUE, 5, -7).sum()).isEqualTo(Long.MAX_VALUE - 2);
    }

    @Test
    void masksChooseRowsAndValues() {
        Mask mask = TABLE.column(BOXES)
                .gt(TABLE.column(PALLETS).asLongs())
                .and(TABLE.column(WEIGHT).le(7).negate())
                .or(TABLE.column(PORT).eq("Oslo"));
        List<Shipment> expected = ROWS.stream()
                .filter(row -> (row.pallets() != null && row.boxes() > row.pallets() && row.weight() > 7)
                        || "Oslo".equals(row.port()))
                .toList();

        assertThat(TABLE.filter(mask).rows()).isEqualTo(expected);
        assertThat(TABLE.column(BOXES).filter(mask).sum())
                .isEqualTo(expected.stream().mapToLong(Shipment::boxes).sum());
    }

    @Test
    void seriesOfOtherRowsAreRefusedEvenAtTheSameLength() {
        Table<Shipment> sorted = TABLE.sort(BOXES.ascending());

        assertThatThrownBy(() -> TABLE.column(BOXES).plus(sorted.column(BOXES))).hasMessageContaining("of other rows");
        assertThatThrownBy(() -> TABLE.filter(sorted.mask(BOXES.gt(0)))).hasMessageContaining("of other rows");
        assertThatThrownBy(() -> TABLE.with(BOXES, sorted.column(BOXES))).hasMessageContaining("of other rows");
    }
}
