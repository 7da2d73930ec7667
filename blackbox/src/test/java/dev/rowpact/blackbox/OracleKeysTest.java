package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.Oracle.assertAgree;
import static dev.rowpact.blackbox.PlainContract.key;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Determines;
import dev.rowpact.annotations.PrimaryKey;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OracleKeysTest {
    @DataContract
    @PrimaryKey({"shop", "number"})
    @Unique(columns = {"left", "right"})
    @References(
            from = {"parentShop", "parentNumber"},
            column = {"shop", "number"})
    record Keyed(
            String shop,
            Integer number,
            String left,
            String right,
            @Unique Double real,
            @Unique(mostly = 0.8) BigDecimal money,
            @Unique(when = "isFirstShop") Integer ticket,
            String parentShop,
            Integer parentNumber) {
        static boolean isFirstShop(String shop) {
            return "a".equals(shop);
        }
    }

    @Test
    void theLaterRowOfAKeyIsTheViolation() {
        PlainContract<Keyed> plain = new PlainContract<>();
        plain.column("shop", Keyed::shop).cellOrNull("not-null", Objects::nonNull);
        plain.column("shop", r -> key(r.shop(), r.number())).afterEarlier("primary-key", OracleKeysTest::isNew);
        plain.column("number", Keyed::number).cellOrNull("not-null", Objects::nonNull);
        plain.column("left", r -> key(r.left(), r.right())).afterEarlier("unique", OracleKeysTest::isNew);
        plain.column("real", r -> key(r.real())).afterEarlier("unique", OracleKeysTest::isNew);
        plain.column("money", r -> key(r.money()))
                .afterEarlier("unique", OracleKeysTest::isNew)
                .mostly(80);
        plain.column("ticket", r -> key(r.ticket()))
                .afterEarlier("unique", OracleKeysTest::isNew)
                .when(r -> "a".equals(r.shop()));
        plain.column("parentShop", r -> key(r.parentShop(), r.parentNumber()))
                .references(r -> key(r.shop(), r.number()));

        assertAgree(
                OracleKeysTest_KeyedContract.INSTANCE,
                plain,
                (dice, earlier) -> new Keyed(
                        dice.pickOrNull("a", "b"),
                        dice.orNull(dice.usually(earlier.size(), 0, 1, 2)),
                        dice.pickOrNull("a", "ab", "A"),
                        dice.pickOrNull("bc", "c", "é"),
                        dice.orNull(dice.usually(dice.quarters(-3, 3), 0.0, -0.0, Double.NaN)),
                        dice.orNull(dice.cents(0, 30)),
                        dice.orNull(dice.between(0, 9)),
                        dice.pickOrNull("a", "b"),
                        dice.orNull(dice.between(0, 2))));
    }

    @DataContract
    record Linked(
            @PrimaryKey Long id,
            @References(column = "id") Long boss,

            @References(column = "id", when = "hasBoss", mostly = 0.6)
            Long deputy,

            @Unique BigDecimal price,
            @References(column = "price") BigDecimal paid) {
        static boolean hasBoss(Long boss) {
            return boss != null;
        }
    }

    @Test
    void aReferenceMayPointAtAnyRowOfTheTable() {
        PlainContract<Linked> plain = new PlainContract<>();
        plain.column("id", Linked::id)
                .cellOrNull("not-null", Objects::nonNull)
                .afterEarlier("primary-key", OracleKeysTest::isNew);
        plain.column("boss", Linked::boss).references(Linked::id);
        plain.column("deputy", Linked::deputy)
                .references(Linked::id)
                .when(r -> r.boss() != null)
                .mostly(60);
        plain.column("price", r -> key(r.price())).afterEarlier("unique", OracleKeysTest::isNew);
        plain.column("paid", r -> key(r.paid())).references(r -> key(r.price()));

        long base = 1L << 53;
        assertAgree(
                OracleKeysTest_LinkedContract.INSTANCE,
                plain,
                (dice, earlier) -> new Linked(
                        dice.orNull(base + dice.usually(earlier.size(), 0, 1)),
                        dice.orNull(base + dice.between(0, earlier.size() + 2)),
                        dice.orNull(base + dice.between(0, earlier.size() + 4)),
                        dice.orNull(dice.cents(0, 6)),
                        dice.orNull(dice.cents(0, 3))));
    }

    @DataContract
    @Determines(key = "employee", columns = "pay")
    @Determines(
            key = {"country", "zip"},
            columns = {"city", "region"})
    record Dependent(BigDecimal pay, String employee, String country, Integer zip, String city, String region) {}

    @Test
    void aKeyKeepsTheFirstValuesThatItHad() {
        PlainContract<Dependent> plain = new PlainContract<>();
        plain.rowsAt("employee")
                .afterEarlier("determines", (r, earlier) -> keeps(r, earlier, Dependent::pay))
                .by(Dependent::employee);
        plain.rowsAt("country")
                .afterEarlier(
                        "determines",
                        (r, earlier) -> keeps(r, earlier, Dependent::city) && keeps(r, earlier, Dependent::region))
                .by(r -> key(r.country(), r.zip()));

        assertAgree(
                OracleKeysTest_DependentContract.INSTANCE,
                plain,
                (dice, earlier) -> new Dependent(
                        dice.orNull(dice.usually(dice.cents(150, 150), dice.cents(149, 151))),
                        dice.pickOrNull("a", "b", "c"),
                        dice.pickOrNull("DE", "FR"),
                        dice.pickOrNull(1, 2),
                        dice.orNull(dice.usually("x", "y")),
                        dice.orNull(dice.usually("x", "y"))));
    }

    private static <V> boolean isNew(V value, List<V> earlier) {
        return !earlier.contains(value);
    }

    private static <T> boolean keeps(T row, List<T> earlier, Function<T, Object> column) {
        Object value = key(column.apply(row));
        return value == null
                || earlier.stream()
                        .map(r -> key(column.apply(r)))
                        .filter(Objects::nonNull)
                        .limit(1)
                        .allMatch(value::equals);
    }
}
