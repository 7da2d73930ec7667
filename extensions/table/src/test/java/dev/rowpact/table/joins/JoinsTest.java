package dev.rowpact.table.joins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Column;
import dev.rowpact.Columns;
import dev.rowpact.InvalidDataException;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.table.Joined;
import dev.rowpact.table.Pair;
import dev.rowpact.table.Table;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JoinsTest {
    private static final Store OSLO = new Store("a", 1, "Oslo");
    private static final Store LIMA = new Store("b", 2, "Lima");
    private static final Store ROME = new Store(null, 3, "Rome");
    private static final Store BERN = new Store(null, 4, "Bern");
    private static final Sale FIRST = new Sale(1, "b", 2, 10);
    private static final Sale SECOND = new Sale(2, null, null, 20);
    private static final Sale THIRD = new Sale(3, "a", 1, 30);
    private static final Sale LAST = new Sale(9, "b", 7, 40);

    private final Table<Store> stores = Table.of(StoreContract.INSTANCE, List.of(OSLO, LIMA, ROME, BERN));
    private final Table<Sale> sales = Table.of(SaleContract.INSTANCE, List.of(FIRST, SECOND, THIRD, LAST));

    private static <L, R> Pair<L, R> pair(L left, R right) {
        return new Pair<>(left, right);
    }

    @Test
    void manyToOneKeepsTheLeftOrderAndMatchesNoNull() {
        assertThat(sales.joinManyToOne(stores, SaleContract.STORE, StoreContract.CODE))
                .containsExactly(pair(FIRST, LIMA), pair(THIRD, OSLO), pair(LAST, LIMA));
    }

    @Test
    void aLeftJoinKeepsRowsWithoutAMatchAndJoinsABoxToItsPrimitive() {
        assertThat(sales.leftJoinManyToOne(stores, SaleContract.STORE_NUMBER, StoreContract.NUMBER))
                .containsExactly(
                        pair(FIRST, Optional.of(LIMA)),
                        pair(SECOND, Optional.empty()),
                        pair(THIRD, Optional.of(OSLO)),
                        pair(LAST, Optional.empty()));
    }

    @Test
    void oneToManyRepeatsTheLeftRowForEachMatch() {
        assertThat(stores.joinOneToMany(sales, StoreContract.CODE, SaleContract.STORE))
                .containsExactly(pair(OSLO, THIRD), pair(LIMA, FIRST), pair(LIMA, LAST));
        assertThat(stores.leftJoinOneToMany(sales, StoreContract.CODE, SaleContract.STORE))
                .extracting(Pair::left)
                .containsExactly(OSLO, LIMA, LIMA, ROME, BERN);
    }

    @Test
    void oneToOneMatchesTwoKeys() {
        assertThat(sales.joinOneToOne(stores, SaleContract.ID, StoreContract.NUMBER))
                .containsExactly(pair(FIRST, OSLO), pair(SECOND, LIMA), pair(THIRD, ROME));
        assertThat(sales.leftJoinOneToOne(stores, SaleContract.ID, StoreContract.NUMBER)
                        .row(3))
                .isEqualTo(pair(LAST, Optional.empty()));
    }

    @Test
    void derivedTablesJoinOnTheRowsThatTheyKept() {
        Table<Sale> large = sales.filter(SaleContract.AMOUNT.gt(15));
        Table<Store> lima = stores.filter(StoreContract.CITY.eq("Lima"));

        assertThat(large.joinManyToOne(lima, SaleContract.STORE, StoreContract.CODE))
                .containsExactly(pair(LAST, LIMA));
    }

    @Test
    void pairsAreMappedIntoAContractThatIsChecked() {
        var joined = sales.leftJoinManyToOne(stores, SaleContract.STORE, StoreContract.CODE);

        assertThat(joined.filter((sale, store) -> store.isPresent())
                        .map(
                                CitySaleContract.INSTANCE,
                                (sale, store) ->
                                        new CitySale(sale.id(), store.get().city()))
                        .rows())
                .containsExactly(new CitySale(1, "Lima"), new CitySale(3, "Oslo"), new CitySale(9, "Lima"));
        assertThatThrownBy(() -> joined.map(
                        CitySaleContract.INSTANCE,
                        (sale, store) ->
                                new CitySale(sale.id(), store.map(Store::city).orElse(null))))
                .isInstanceOfSatisfying(
                        InvalidDataException.class,
                        e -> assertThat(e.report().violations())
                                .extracting(Violation::rule)
                                .containsExactly("not-null"));
    }

    @Test
    void keysAreEqualAsInTheRules() {
        Table<Reading> left = readings(
                new Reading(1L, 0.0, new BigDecimal("1.50"), OffsetDateTime.parse("2024-01-01T12:00Z"), null),
                new Reading(2L, Double.NaN, new BigDecimal("100"), null, null));
        Table<Reading> right = readings(
                new Reading(7L, Double.NaN, new BigDecimal("1.5"), null, null),
                new Reading(8L, -0.0, new BigDecimal("1E+2"), OffsetDateTime.parse("2024-01-01T13:00+01:00"), null));

        assertThat(ids(left, right, ReadingContract.LEVEL)).containsExactly("1-8", "2-7");
        assertThat(ids(left, right, ReadingContract.PRICE)).containsExactly("1-7", "2-8");
        assertThat(ids(left, right, ReadingContract.AT)).containsExactly("1-8");
    }

    @Test
    void manyToManyAgreesWithNestedLoops() {
        Random random = new Random(7);
        for (int round = 0; round < 40; round++) {
            int spread = 1 + random.nextInt(300);
            int step = round % 2 == 0 ? 1 : 7_000_001;
            List<Sale> left = randomSales(random, round == 0 ? 9000 : random.nextInt(200), spread, step);
            List<Sale> right = randomSales(random, round == 1 ? 0 : random.nextInt(200), spread, step);
            assertAgrees(left, right, SaleContract.STORE, Sale::store);
            assertAgrees(left, right, SaleContract.STORE_NUMBER, Sale::storeNumber);
        }
    }

    @Test
    void theExtremesOfLongAreKeysLikeAnyOther() {
        Table<Reading> table = readings(
                new Reading(Long.MIN_VALUE, null, null, null, null),
                new Reading(null, null, null, null, null),
                new Reading(0L, null, null, null, null),
                new Reading(Long.MAX_VALUE, null, null, null, null));

        assertThat(table.joinOneToOne(table, ReadingContract.ID, ReadingContract.ID))
                .hasSize(3)
                .allMatch(pair -> pair.left().equals(pair.right()));
    }

    @Test
    void aJoinTooLargeToHoldIsRefusedWithItsSize() {
        Table<Reading> same = Table.of(
                ReadingContract.INSTANCE, Collections.nCopies(50_000, new Reading(null, 1.0, null, null, null)));

        assertThatThrownBy(() -> same.joinManyToMany(same, ReadingContract.LEVEL, ReadingContract.LEVEL))
                .hasMessageContaining("2,500,000,000");
    }

    @Test
    @SuppressWarnings("unchecked")
    void columnsThatWereCastPastTheCompilerAreRefused() {
        Column<Store, String> number = (Column<Store, String>) (Column<?, ?>) StoreContract.NUMBER;
        Column<Store, String> foreign = (Column<Store, String>) (Column<?, ?>) SaleContract.STORE;

        assertThatThrownBy(() -> sales.joinManyToMany(stores, SaleContract.STORE, number))
                .hasMessage("Sale.store (String) and Store.number (int) have different types");
        assertThatThrownBy(() -> sales.joinManyToMany(stores, SaleContract.STORE, foreign))
                .hasMessageContaining("Sale.store is not a column");
    }

    @Test
    void neitherADefaultNorACheckOfSomeColumnsLetsAKeyRepeat() {
        Source noCodes = Source.of(Columns.empty().with("number", new int[] {1, 2}), "badges");
        Source twins = Source.of(new StringReader("code,number,city\na,1,Oslo\na,2,Lima\n"), "stores.csv");
        ValidationOptions some = ValidationOptions.defaults().withColumns(StoreContract.NUMBER);

        assertThatThrownBy(() -> sales.joinManyToOne(
                        Table.of(BadgeContract.INSTANCE, noCodes), SaleContract.STORE, BadgeContract.CODE))
                .isInstanceOf(InvalidDataException.class);
        assertThatThrownBy(() -> sales.joinManyToOne(
                        Table.of(StoreContract.INSTANCE, twins, some), SaleContract.STORE, StoreContract.CODE))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aKeyThatWasChangedAfterItsCheckNeverMultipliesRows() {
        Badge.Holder changing = Badge.Holder.parse("y");
        Table<Badge> badges = Table.of(
                BadgeContract.INSTANCE,
                List.of(new Badge(1, "a", Badge.Holder.parse("x")), new Badge(2, "b", changing)));
        changing.names().set(0, "x");

        assertThatThrownBy(() -> badges.joinManyToOne(badges, BadgeContract.HOLDER, BadgeContract.HOLDER))
                .hasMessage("Badge.holder is a key, but rows 1 and 2 have the same value");
    }

    @Test
    void theTextOfAJoinHidesSensitiveValues() {
        Table<Reading> table = readings(new Reading(41L, null, null, null, "secret"));
        Joined<Reading, Reading> joined = table.joinOneToOne(table, ReadingContract.OWNER, ReadingContract.OWNER);

        assertThat(joined.toString()).contains("41", "(hidden)").doesNotContain("secret");
    }

    private static Table<Reading> readings(Reading... rows) {
        return Table.of(ReadingContract.INSTANCE, List.of(rows));
    }

    private static <V> List<String> ids(Table<Reading> left, Table<Reading> right, Column<Reading, V> on) {
        return left.joinManyToMany(right, on, on).stream()
                .map(pair -> pair.left().id() + "-" + pair.right().id())
                .toList();
    }

    private static List<Sale> randomSales(Random random, int rows, int spread, int step) {
        return IntStream.range(0, rows)
                .mapToObj(id -> {
                    int key = (random.nextInt(spread) - spread / 2) * step;
                    return random.nextInt(8) == 0 ? new Sale(id, null, null, 0) : new Sale(id, "é" + key, key, 0);
                })
                .toList();
    }

    private static <V> void assertAgrees(List<Sale> left, List<Sale> right, Column<Sale, V> on, Function<Sale, V> key) {
        List<Pair<Sale, Sale>> inner = new ArrayList<>();
        List<Pair<Sale, Optional<Sale>>> outer = new ArrayList<>();
        for (Sale one : left) {
            int before = inner.size();
            for (Sale other : right) {
                if (key.apply(one) != null && key.apply(one).equals(key.apply(other))) {
                    inner.add(pair(one, other));
                    outer.add(pair(one, Optional.of(other)));
                }
            }
            if (inner.size() == before) {
                outer.add(pair(one, Optional.empty()));
            }
        }
        Table<Sale> leftTable = Table.of(SaleContract.INSTANCE, left);
        Table<Sale> rightTable = Table.of(SaleContract.INSTANCE, right);

        assertThat(leftTable.joinManyToMany(rightTable, on, on).rows()).isEqualTo(inner);
        assertThat(leftTable.leftJoinManyToMany(rightTable, on, on).rows()).isEqualTo(outer);
    }
}
