package dev.rowpact.table;

import static dev.rowpact.table.ShipmentContract.BOXES;
import static dev.rowpact.table.ShipmentContract.FEE;
import static dev.rowpact.table.ShipmentContract.ID;
import static dev.rowpact.table.ShipmentContract.INSURED;
import static dev.rowpact.table.ShipmentContract.MODE;
import static dev.rowpact.table.ShipmentContract.PALLETS;
import static dev.rowpact.table.ShipmentContract.PORT;
import static dev.rowpact.table.ShipmentContract.SEEN_AT;
import static dev.rowpact.table.ShipmentContract.SENT_ON;
import static dev.rowpact.table.ShipmentContract.WEIGHT;
import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.Comparator.reverseOrder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.InvalidDataException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Plain streams over the same records are the oracle. */
class TableQueryTest {
    private static final List<Shipment> ROWS = Shipment.random(1, 9000);
    private static final Table<Shipment> TABLE = Table.of(ShipmentContract.INSTANCE, ROWS);

    private static void assertFilters(Predicate<Shipment> predicate, Predicate<Shipment> oracle) {
        assertThat(TABLE.filter(predicate).rows())
                .isEqualTo(ROWS.stream().filter(oracle).toList());
    }

    private static void assertSorts(Comparator<Shipment> order, Comparator<Shipment> oracle) {
        assertThat(TABLE.sort(order).rows())
                .isEqualTo(ROWS.stream().sorted(oracle).toList());
    }

    @Test
    void aTableGivesBackItsRecords() {
        assertThat(TABLE.rows()).isEqualTo(ROWS);
        assertThat(TABLE.head(3)).containsExactlyElementsOf(ROWS.subList(0, 3));
        assertThat(TABLE.head(1_000_000).size()).isEqualTo(9000);
        assertThatThrownBy(() -> TABLE.row(9000)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> TABLE.head(-1)).hasMessageContaining("at least 0");
    }

    @Test
    void columnsPredicatesChooseWhatLambdasDo() {
        assertFilters(BOXES.gt(3), row -> row.boxes() > 3);
        assertFilters(BOXES.between(-2.5, 0.5), row -> row.boxes() >= -2 && row.boxes() <= 0);
        assertFilters(BOXES.gt(1e30), row -> false);
        assertFilters(ID.le(Long.MAX_VALUE), row -> true);
        assertFilters(PALLETS.le(1), row -> row.pallets() != null && row.pallets() <= 1);
        assertFilters(PALLETS.ne(0), row -> row.pallets() != null && row.pallets() != 0);
        assertFilters(WEIGHT.lt(0), row -> row.weight() < 0);
        assertFilters(WEIGHT.in(List.of(-0.0, 1.5)), row -> row.weight() == 0 || row.weight() == 1.5);
        assertFilters(FEE.ge(2), row -> row.fee() != null && row.fee().doubleValue() >= 2);
        assertFilters(
                PORT.startsWith("Oslo"), row -> row.port() != null && row.port().startsWith("Oslo"));
        assertFilters(MODE.eq(Shipment.Mode.SEA), row -> row.mode() == Shipment.Mode.SEA);
        assertFilters(
                SENT_ON.lt(LocalDate.EPOCH),
                row -> row.sentOn() != null && row.sentOn().getYear() < 1970);
        assertFilters(SEEN_AT.isNull(), row -> row.seenAt() == null);
        assertFilters(INSURED.isFalse(), row -> !row.insured());
    }

    @Test
    void aLambdaSeesOnlyTheRowsThatItsGuardLetsThrough() {
        assertFilters(
                PORT.isNotNull()
                        .and(row -> row.port().length() == 4)
                        .or(BOXES.eq(1))
                        .negate(),
                row -> !((row.port() != null && row.port().length() == 4) || row.boxes() == 1));
        assertFilters(PALLETS.isNull().or(row -> row.pallets() > 2), row -> row.pallets() == null || row.pallets() > 2);
    }

    @Test
    void sortingIsStableAndPutsNullsWhereTheComparatorDoes() {
        Comparator<Shipment> byPort = comparing(Shipment::port, nullsLast(naturalOrder()));
        Comparator<Shipment> both = byPort.thenComparing(Shipment::fee, nullsLast(reverseOrder()));

        assertSorts(PORT.ascending().thenComparing(FEE.descending()), both);
        assertSorts(PORT.ascending().thenComparing(FEE.descending()).reversed(), both.reversed());
        assertSorts(PORT.ascending().thenComparing(Shipment::boxes), byPort.thenComparing(Shipment::boxes));
        assertSorts(WEIGHT.descending(), comparing(Shipment::weight).reversed());
        assertSorts(SEEN_AT.ascending(), comparing(Shipment::seenAt, nullsLast(naturalOrder())));
        assertSorts(ID.descending(), comparing(Shipment::id).reversed());
    }

    @Test
    void distinctKeepsTheFirstRowOfEachKey() {
        Set<List<Object>> seen = new HashSet<>();

        assertThat(TABLE.distinct(BOXES, SENT_ON, PORT).rows())
                .isEqualTo(ROWS.stream()
                        .filter(row -> seen.add(Arrays.asList(row.boxes(), row.sentOn(), row.port())))
                        .toList());
        assertThat(TABLE.distinct().size()).isEqualTo(9000);
    }

    @Test
    void groupsAreAggregatedInTheOrderOfTheirFirstRows() {
        List<PortTotal> expected = ROWS.stream()
                .collect(Collectors.groupingBy(
                        row -> Arrays.<Object>asList(row.port(), row.mode()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> new PortTotal(
                        rows.get(0).port(),
                        rows.get(0).mode(),
                        rows.size(),
                        rows.stream().mapToLong(Shipment::boxes).sum(),
                        rows.stream()
                                .map(Shipment::fee)
                                .filter(Objects::nonNull)
                                .reduce(BigDecimal.ZERO, BigDecimal::add)))
                .toList();

        Table<PortTotal> totals = TABLE.groupBy(PORT, MODE)
                .aggregate(
                        PortTotalContract.INSTANCE,
                        group -> new PortTotal(
                                group.key(PORT),
                                group.key(MODE),
                                group.size(),
                                group.column(BOXES).sum(),
                                group.column(FEE).sum()));

        assertThat(totals.rows()).hasSize(24).isEqualTo(expected);
    }

    @Test
    void aggregatesAreCheckedAndOnlyKeysAreKeys() {
        Groups<Shipment> groups = TABLE.groupBy(INSURED);

        assertThatThrownBy(() -> groups.aggregate(
                        PortTotalContract.INSTANCE, group -> new PortTotal(null, null, group.size(), 0, null)))
                .isInstanceOf(InvalidDataException.class);
        assertThatThrownBy(() -> groups.stream().forEach(group -> group.key(PORT)))
                .hasMessage("the rows are grouped by [Shipment.insured], not by Shipment.port");
    }

    @Test
    void anEmptyTableAnswersEverything() {
        Table<Shipment> empty = Table.of(ShipmentContract.INSTANCE, List.of());

        assertThat(empty.filter(PORT.eq("x")).sort(FEE.ascending()).distinct()).isEmpty();
        assertThat(empty.groupBy(PORT, ID).size()).isZero();
        assertThat(empty.column(BOXES).plus(1).sum()).isZero();
        assertThat(empty.column(BOXES).mean()).isNaN();
        assertThat(empty.column(PORT).max()).isNull();
        assertThat(empty.validate().isValid()).isTrue();
        assertThat(empty).hasToString("Shipment: 0 rows");
    }
}
