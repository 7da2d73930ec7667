package dev.rowpact.table.joins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.InvalidDataException;
import dev.rowpact.Violation;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.table.Table;
import dev.rowpact.table.Tablesaw;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;

class TablesawTest {
    private static final Mixed NULLS = new Mixed(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null);
    private static final Mixed FULL = new Mixed(
            true,
            (byte) -128,
            (short) 2,
            3,
            Long.MAX_VALUE,
            0.1f,
            -0.25,
            new BigDecimal("19.99"),
            BigInteger.TEN,
            ' ',
            " NA ",
            Mixed.Region.NA,
            new UUID(1, 2),
            LocalDate.of(2024, 2, 29),
            LocalTime.parse("23:59:59.999"),
            LocalDateTime.parse("2024-01-01T10:00:00.5"),
            Instant.parse("1969-01-01T00:00:01Z"),
            OffsetDateTime.parse("2024-01-01T10:00:00.000000001+02:00"),
            Duration.ofMinutes(90));

    private static <V> void assertRefused(Column<Mixed, V> column, V value, String why) {
        Table<Mixed> table = Table.of(MixedContract.INSTANCE, List.of(FULL, column.with(NULLS, value)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tablesaw.from(table))
                .withMessageStartingWith("row 2: " + column.name() + ": ")
                .withMessageContaining(why);
    }

    @Test
    void everyTypeAndItsNullComeBackAsTheyWent() {
        for (List<Mixed> rows : List.of(List.of(FULL, NULLS), List.of(FULL), List.<Mixed>of())) {
            var frame = Tablesaw.from(Table.of(MixedContract.INSTANCE, rows));

            assertThat(Tablesaw.toTable(MixedContract.INSTANCE, frame).rows()).isEqualTo(rows);
        }
    }

    @Test
    void columnsGetTablesawsOwnTypesAndNullsItsGaps() {
        var frame = Tablesaw.from(Table.of(MixedContract.INSTANCE, List.of(FULL, NULLS)));

        assertThat(frame.name()).isEqualTo("Mixed");
        assertThat(frame.intColumn("count").getInt(0)).isEqualTo(3);
        assertThat(frame.doubleColumn("price").getDouble(0)).isEqualTo(19.99);
        assertThat(frame.dateColumn("day").get(0)).isEqualTo(LocalDate.of(2024, 2, 29));
        assertThat(frame.columns()).allMatch(column -> !column.isMissing(0) && column.isMissing(1));
    }

    @Test
    void aValueThatWouldBecomeAGapIsRefused() {
        assertRefused(MixedContract.SMALL, Short.MIN_VALUE, "missing");
        assertRefused(MixedContract.COUNT, Integer.MIN_VALUE, "missing");
        assertRefused(MixedContract.BIG, Long.MIN_VALUE, "missing");
        assertRefused(MixedContract.RATIO, Float.NaN, "missing");
        assertRefused(MixedContract.LEVEL, Double.NaN, "missing");
        assertRefused(MixedContract.TEXT, "", "missing");
    }

    @Test
    void aValueThatWouldChangeIsRefused() {
        assertRefused(MixedContract.PRICE, new BigDecimal("0.12345678901234567890"), "change");
        assertRefused(MixedContract.PRICE, new BigDecimal("1E+400"), "change");
        assertRefused(MixedContract.HUGE, BigInteger.TWO.pow(64), "change");
        assertRefused(MixedContract.DAY, LocalDate.of(40_000, 2, 29), "change");
        assertRefused(MixedContract.TIME, LocalTime.parse("10:00:00.000001"), "change");
        assertRefused(MixedContract.STAMP, LocalDateTime.parse("2024-01-01T10:00:00.000001"), "change");
        assertRefused(MixedContract.INSTANT, Instant.MAX, "change");
    }

    @Test
    void aRefusalHidesASensitiveValue() {
        Table<Account> table = Table.of(AccountContract.INSTANCE, List.of(new Account(Integer.MIN_VALUE)));

        assertThatThrownBy(() -> Tablesaw.from(table))
                .hasMessageContaining("(hidden)")
                .hasMessageNotContaining("2147");
    }

    @Test
    void aNestedColumnIsRefused() {
        Table<Basket> table = Table.of(BasketContract.INSTANCE, List.of(new Basket(List.of("a"))));

        assertThatThrownBy(() -> Tablesaw.from(table)).hasMessageContaining("Basket.items");
    }

    @Test
    void aTablesawTableIsValidatedWithItsGapsAsNulls() {
        var frame = tech.tablesaw.api.Table.create(
                "sales",
                IntColumn.create("id", 1, 1, Integer.MIN_VALUE),
                StringColumn.create("store", "a", "", "b"),
                DoubleColumn.create("store number", 1, 2, 2.5),
                DoubleColumn.create("amount", 1, Double.NaN, 3));

        assertThat(SaleContract.INSTANCE.validate(Tablesaw.source(frame)).violations())
                .extracting(Violation::column, Violation::rule)
                .contains(tuple("id", "primary-key"), tuple("amount", "not-null"), tuple("storeNumber", "type"))
                .noneMatch(found -> found.toList().contains("store"));
        assertThatThrownBy(() -> Tablesaw.toTable(SaleContract.INSTANCE, frame))
                .isInstanceOf(InvalidDataException.class);
    }

    @Test
    void aTableDoesNotChangeWithTheTablesawTableThatItCameFrom() {
        var frame = Tablesaw.from(Table.of(SaleContract.INSTANCE, List.of(new Sale(1, "a", 1, 5))));
        Table<Sale> table = Tablesaw.toTable(SaleContract.INSTANCE, frame);
        frame.doubleColumn("amount").set(0, 6.0);

        assertThat(table.rows()).containsExactly(new Sale(1, "a", 1, 5));
    }

    @Test
    void theRestWorksWithoutTablesaw() throws Exception {
        URL[] path = Stream.of(Table.class, Contract.class, DataContract.class, Sale.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object user =
                    loader.loadClass(SelfJoin.class.getName()).getConstructor().newInstance();

            assertThatThrownBy(() -> loader.loadClass(IntColumn.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
            assertThat(((IntSupplier) user).getAsInt()).isEqualTo(4);
        }
    }

    public static final class SelfJoin implements IntSupplier {
        @Override
        public int getAsInt() {
            Table<Sale> sales =
                    Table.of(SaleContract.INSTANCE, List.of(new Sale(1, "a", 1, 5), new Sale(2, "a", 1, 5)));
            return sales.joinManyToMany(sales, SaleContract.STORE, SaleContract.STORE)
                    .size();
        }
    }
}
