package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.Oracle.assertAgree;
import static dev.rowpact.blackbox.PlainContract.decimal;

import dev.rowpact.annotations.AlwaysNull;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ConvertsTo;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.Finite;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.Negative;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NonPositive;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.NotNaN;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Outside;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Uri;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class OracleCellsTest {
    private static final long BIG = 1L << 53;
    private static final LocalDate LEAP_DAY = LocalDate.of(2024, 2, 29);

    @DataContract
    record Bounds(
            @Between(min = -1, max = 3) @Between(min = -2, max = 4, minExclusive = true, maxExclusive = true)
            int small,

            @GreaterThan(text = "9007199254740992") @LessThan(text = "9007199254740997")
            Long big,

            @Between(min = 0.1, max = 0.3) @GreaterThan(0.1) @LessThan(0.3)
            Double real,

            @Between(min = 0.1, max = 0.3) Float single,
            @Outside(min = 0.1, max = 0.3) Double apart,

            @Between(min = 0.05, max = 0.15) @Outside(min = 0.09, max = 0.11)
            BigDecimal money,

            @Between(from = "2024-02-26", to = "2024-03-03") @Outside(from = "2024-02-29", to = "2024-03-01")
            LocalDate date) {}

    @Test
    void boundsHoldExactlyInTheColumnsOwnType() {
        PlainContract<Bounds> plain = new PlainContract<>();
        plain.column("small", Bounds::small)
                .cell("between", n -> n >= -1 && n <= 3)
                .cell("between", n -> n > -2 && n < 4);
        plain.column("big", Bounds::big).cell("greater-than", n -> n > BIG).cell("less-than", n -> n < BIG + 5);
        plain.column("real", Bounds::real)
                .cell("between", x -> x >= 0.1 && x <= 0.3)
                .cell("greater-than", x -> x > 0.1)
                .cell("less-than", x -> x < 0.3);
        plain.column("single", Bounds::single).cell("between", x -> x >= 0.1f && x <= 0.3f);
        plain.column("apart", Bounds::apart).cell("outside", x -> x < 0.1 || x > 0.3);
        plain.column("money", row -> cents(row.money()))
                .cell("between", n -> n >= 5 && n <= 15)
                .cell("outside", n -> n < 9 || n > 11);
        plain.column("date", row -> row.date() == null ? null : row.date().toEpochDay() - LEAP_DAY.toEpochDay())
                .cell("between", n -> n >= -3 && n <= 3)
                .cell("outside", n -> n < 0 || n > 1);

        assertAgree(
                OracleCellsTest_BoundsContract.INSTANCE,
                plain,
                (dice, earlier) -> new Bounds(
                        dice.usually(dice.between(-2, 4), Integer.MIN_VALUE, Integer.MAX_VALUE),
                        dice.orNull(dice.usually(BIG + dice.between(0, 5), Long.MIN_VALUE, Long.MAX_VALUE)),
                        real(dice, dice.pick(0.1, Math.nextDown(0.1), Math.nextUp(0.1), 0.2, 0.3, 0.1 + 0.2)),
                        dice.pickOrNull(0.1f, Math.nextDown(0.1f), 0.2f, 0.3f, Math.nextUp(0.3f), Float.NaN),
                        real(dice, dice.pick(0.1, Math.nextDown(0.1), 0.2, 0.3, 0.1 + 0.2)),
                        dice.orNull(dice.cents(3, 17)),
                        dice.orNull(LEAP_DAY.plusDays(dice.between(-4, 4)))));
    }

    @DataContract
    record Shapes(
            @Positive Double positive,
            @Negative BigDecimal negative,
            @NonNegative Duration pause,
            @NonNegative Double credit,
            @NonPositive Double debit,
            @NonPositive long loss,
            @Finite @NotNaN Double real,

            @MultipleOf(0.05) @Digits(integer = 1, fraction = 1)
            Double price,

            @MultipleOf(0.05) @Digits(integer = 2, fraction = 1)
            BigDecimal money,

            @MultipleOf(3) @Digits(integer = 16) Long count,
            @MultipleOf(text = "9007199254740993") BigInteger huge) {}

    @Test
    void signsMultiplesAndDigitsHoldInDecimal() {
        PlainContract<Shapes> plain = new PlainContract<>();
        plain.column("positive", Shapes::positive).cell("positive", x -> x > 0);
        plain.column("negative", Shapes::negative).cell("negative", x -> x.signum() < 0);
        plain.column("pause", Shapes::pause).cell("non-negative", x -> !x.isNegative());
        plain.column("credit", Shapes::credit).cell("non-negative", x -> x >= 0);
        plain.column("debit", Shapes::debit).cell("non-positive", x -> x <= 0);
        plain.column("loss", Shapes::loss).cell("non-positive", n -> n <= 0);
        plain.column("real", Shapes::real).cell("finite", Double::isFinite).cell("not-nan", x -> !x.isNaN());
        plain.column("price", Shapes::price)
                .cell(
                        "multiple-of",
                        x -> Double.isFinite(x)
                                && decimal(x).remainder(decimal("0.05")).signum() == 0)
                .cell("digits", x -> Double.isFinite(x) && hasDigits(x, 1, 1));
        plain.column("money", Shapes::money)
                .cell("multiple-of", x -> cents(x) % 5 == 0)
                .cell("digits", x -> hasDigits(x, 2, 1));
        plain.column("count", Shapes::count)
                .cell("multiple-of", n -> n % 3 == 0)
                .cell("digits", n -> hasDigits(n, 16, 0));
        plain.column("huge", Shapes::huge)
                .cell("multiple-of", n -> n.mod(BigInteger.valueOf(BIG + 1)).signum() == 0);

        assertAgree(
                OracleCellsTest_ShapesContract.INSTANCE,
                plain,
                (dice, earlier) -> new Shapes(
                        real(dice, dice.quarters(0, 1)),
                        dice.orNull(dice.cents(-3, 1)),
                        dice.orNull(Duration.ofMillis(dice.between(-1, 3))),
                        real(dice, dice.between(-1, 3)),
                        real(dice, dice.between(-3, 1)),
                        dice.between(-3, 1),
                        real(dice, 1.5),
                        real(dice, dice.usually(dice.between(-120, 120) / 10.0, 0.35, 0.36, 10.0, 0.1 + 0.2, 1e21)),
                        dice.orNull(dice.usually(
                                dice.cents(-9, 9).movePointRight(1), dice.cents(9_990, 10_010), decimal("1E+2"))),
                        dice.orNull(dice.usually(
                                3L * dice.between(-9, 9), 7L, BIG, BIG + 1, 10_000_000_000_000_000L, Long.MIN_VALUE)),
                        dice.orNull(BigInteger.valueOf(dice.usually(BIG + 1, BIG))
                                .multiply(BigInteger.valueOf(dice.between(-5_000, 5_000))))));
    }

    enum Colour {
        RED,
        GREEN,
        BLUE
    }

    @DataContract
    record Choices(
            @NotNull @OneOf({"a", "É"}) String exact,

            @OneOf(
                    value = {"ab", "É"},
                    ignoreCase = true)
            String loose,

            @NoneOf({"a", "É"}) @NoneOf(value = "AB", ignoreCase = true)
            String banned,

            @OneOf(numbers = {0, 0.1}) Double real,
            @NoneOf(numbers = {0, 0.02}) BigDecimal money,
            @OneOf({"1", "9007199254740993"}) Long big,
            @NoneOf("GREEN") Colour colour,
            @InVocabulary("units") String unit,
            @AlwaysNull Integer nothing) {}

    @Test
    void listedValuesAreEqualByValue() {
        PlainContract<Choices> plain = new PlainContract<>();
        plain.column("exact", Choices::exact)
                .cellOrNull("not-null", Objects::nonNull)
                .cell("one-of", Set.of("a", "É")::contains);
        plain.column("loose", Choices::loose).cell("one-of", s -> s.equalsIgnoreCase("ab") || s.equalsIgnoreCase("É"));
        plain.column("banned", Choices::banned)
                .cell("none-of", s -> !s.equals("a") && !s.equals("É"))
                .cell("none-of", s -> !s.equalsIgnoreCase("AB"));
        plain.column("real", Choices::real).cell("one-of", x -> x == 0 || x == 0.1);
        plain.column("money", row -> cents(row.money())).cell("none-of", n -> n != 0 && n != 2);
        plain.column("big", Choices::big).cell("one-of", n -> n == 1 || n == BIG + 1);
        plain.column("colour", Choices::colour).cell("none-of", colour -> colour != Colour.GREEN);
        plain.column("unit", Choices::unit).cell("in-vocabulary", Set.of("gram", "metre")::contains);
        plain.column("nothing", Choices::nothing).cellOrNull("always-null", Objects::isNull);

        String[] words = {"a", "A", "ab", "aB", "É", "é", "NA"};
        assertAgree(
                OracleCellsTest_ChoicesContract.INSTANCE,
                plain,
                (dice, earlier) -> new Choices(
                        dice.pickOrNull(words),
                        dice.pickOrNull(words),
                        dice.pickOrNull(words),
                        real(dice, dice.pick(0.0, 0.1, Math.nextUp(0.1))),
                        dice.orNull(dice.cents(0, 5)),
                        dice.pickOrNull(1L, BIG, BIG + 1),
                        dice.pickOrNull(Colour.values()),
                        dice.pickOrNull("gram", "metre", "Gram", "inch"),
                        dice.usually(null, 0, 1)));
    }

    @DataContract
    record Texts(
            @Matches("[a-c]+\\d?") @Matches(value = "b.?1", partial = true)
            String code,

            @Matches(value = "a.*é", flags = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL)
            String flagged,

            @Matches("(.)\\1.*") String doubled,
            @Length(min = 2, max = 3) String sized,
            @NotBlank @Trimmed String spaced,
            @Email String email,
            @Uri String uri,
            @ConvertsTo(int.class) String number,
            @ConvertsTo(LocalDate.class) String date,
            @ConvertsTo(Colour.class) String colour) {}

    @Test
    void textRulesMeanWhatTheJdkDoes() {
        PlainContract<Texts> plain = new PlainContract<>();
        plain.column("code", Texts::code)
                .cell("matches", s -> s.matches("[a-c]+\\d?"))
                .cell("matches", Pattern.compile("b.?1").asPredicate());
        plain.column("flagged", Texts::flagged).cell("matches", s -> s.matches("(?ius)a.*é"));
        plain.column("doubled", Texts::doubled).cell("matches", s -> s.matches("(.)\\1.*"));
        plain.column("sized", Texts::sized).cell("length", s -> s.matches("(?s).{2,3}"));
        plain.column("spaced", Texts::spaced)
                .cell("not-blank", s -> !s.matches("(?U)\\s*"))
                .cell("trimmed", s -> !s.matches("(?Us)\\s.*|.*\\s"));
        plain.column("email", Texts::email).cell("email", s -> s.matches("\\w+(\\.\\w+)*@\\w+(\\.\\w+)+"));
        plain.column("uri", Texts::uri)
                .cell("uri", s -> parses(s, URI::create) && URI.create(s).isAbsolute());
        plain.column("number", Texts::number).cell("converts-to", s -> parses(s, Integer::valueOf));
        plain.column("date", Texts::date).cell("converts-to", s -> parses(s, LocalDate::parse));
        plain.column("colour", Texts::colour).cell("converts-to", s -> parses(s, Colour::valueOf));

        assertAgree(
                OracleCellsTest_TextsContract.INSTANCE,
                plain,
                (dice, earlier) -> new Texts(
                        dice.orNull(dice.usually("abc1", text(dice, "a", "b", "1", "😀"), "b1")),
                        dice.orNull(dice.pick("a", "A", "b") + text(dice, "é", "É", "\n")),
                        dice.orNull(text(dice, "a", "😀")),
                        dice.orNull(text(dice, "a", "é", "😀", ",", "\"")),
                        dice.orNull(dice.usually(
                                dice.pick("a b", text(dice, "a", " ", "\t", "\u2003")), "a\u00A0", "\u00A0a")),
                        dice.orNull(dice.usually("a.b", text(dice, "a", ".", " "))
                                + dice.usually("@", "", "@@")
                                + dice.usually("c.de", "c", "c..de", ".de", "c.de.")),
                        dice.orNull(
                                dice.usually("urn:", "", "1:", "x://") + dice.usually("a/b?c#d", "a b", "%zz", "%20")),
                        dice.orNull(dice.usually(
                                "" + dice.between(-99, 99), "4.0", "1e3", "x", "2147483647", "2147483648")),
                        dice.orNull(dice.usually("2024-02-29", "2023-02-29", "2024/1/31", "20240131")),
                        dice.pickOrNull("RED", "BLUE", "PINK")));
    }

    private static Double real(Dice dice, double usual) {
        return dice.orNull(dice.usually(usual, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY));
    }

    private static String text(Dice dice, String... pieces) {
        return dice.pick(pieces) + String.join("", dice.listOf(() -> dice.pick(pieces)));
    }

    private static Long cents(BigDecimal money) {
        return money == null ? null : money.movePointRight(2).longValueExact();
    }

    private static boolean hasDigits(Number number, int integer, int fraction) {
        return decimal(number).abs().toPlainString().matches("0*\\d{0," + integer + "}(\\.\\d{0," + fraction + "}0*)?");
    }

    private static boolean parses(String text, Function<String, ?> parser) {
        try {
            return parser.apply(text) != null;
        } catch (IllegalArgumentException | DateTimeException e) {
            return false;
        }
    }
}
