package dev.rowpact.documents;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Accumulator;
import dev.rowpact.Contract;
import dev.rowpact.ValueCheck;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Stat;
import dev.rowpact.documents.internal.load.RuleValues;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.CompareRule;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.ConvertsToRule;
import dev.rowpact.spi.rules.DeterminesRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.EmailRule;
import dev.rowpact.spi.rules.FiniteRule;
import dev.rowpact.spi.rules.FreshRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.InVocabularyRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MahalanobisRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MaxGapRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotBlankRule;
import dev.rowpact.spi.rules.NotNaNRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.StepRule;
import dev.rowpact.spi.rules.TrimmedRule;
import dev.rowpact.spi.rules.UniqueRule;
import dev.rowpact.spi.rules.UriRule;
import dev.rowpact.spi.rules.UsersTableRule;
import dev.rowpact.spi.rules.UsersValueRule;
import dev.rowpact.spi.rules.WithinMadsRule;
import dev.rowpact.spi.rules.WithinStdDevsRule;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a {@link ContractBuilder}. Each means what the annotation of its name does. A bound or a listed value is a
 * number, a value of the column's type, or text to be read as one. Mistakes are reported by {@link ContractBuilder#build}.
 */
public final class Constraints {
    private Constraints() {}

    /** The value is not null. */
    public static Constraint notNull() {
        return new Constraint(new NotNullRule());
    }

    /** The value is null. */
    public static Constraint alwaysNull() {
        return new Constraint(new AlwaysNullRule());
    }

    /** The value is within the bounds, which are included. A null is no bound. */
    public static Constraint between(@Nullable Object min, @Nullable Object max) {
        return between(min, false, max, false);
    }

    /** The value is within the bounds, and is not one that is marked exclusive. A null is no bound. */
    public static Constraint between(
            @Nullable Object min, boolean minExclusive, @Nullable Object max, boolean maxExclusive) {
        return new Constraint(new BetweenRule(bound(min), minExclusive, bound(max), maxExclusive));
    }

    /** The value is below {@code min} or above {@code max}. */
    public static Constraint outside(Object min, Object max) {
        return new Constraint(new OutsideRule(RuleValues.of(min), RuleValues.of(max)));
    }

    /** The value is strictly above the bound. */
    public static Constraint greaterThan(Object bound) {
        return new Constraint(new GreaterThanRule(RuleValues.of(bound)));
    }

    /** The value is strictly below the bound. */
    public static Constraint lessThan(Object bound) {
        return new Constraint(new LessThanRule(RuleValues.of(bound)));
    }

    /** The value is above zero. */
    public static Constraint positive() {
        return new Constraint(new SignRule(true, false));
    }

    /** The value is below zero. */
    public static Constraint negative() {
        return new Constraint(new SignRule(false, false));
    }

    /** The value is zero or above. */
    public static Constraint nonNegative() {
        return new Constraint(new SignRule(true, true));
    }

    /** The value is zero or below. */
    public static Constraint nonPositive() {
        return new Constraint(new SignRule(false, true));
    }

    /** The value is one of these. A collection stands for its elements. */
    public static Constraint oneOf(Object... values) {
        return new Constraint(new OneOfRule(listed(values), false));
    }

    /** The text is one of these, in any case. A collection stands for its elements. */
    public static Constraint oneOfIgnoringCase(Object... values) {
        return new Constraint(new OneOfRule(listed(values), true));
    }

    /** The value is none of these. A collection stands for its elements. */
    public static Constraint noneOf(Object... values) {
        return new Constraint(new NoneOfRule(listed(values), false));
    }

    /** The text is none of these, in any case. A collection stands for its elements. */
    public static Constraint noneOfIgnoringCase(Object... values) {
        return new Constraint(new NoneOfRule(listed(values), true));
    }

    /** The number is a whole multiple of the factor, in decimal. */
    public static Constraint multipleOf(Number factor) {
        return new Constraint(new MultipleOfRule(RuleValues.of(factor)));
    }

    /** The number has at most so many digits before and after the point. */
    public static Constraint digits(int integer, int fraction) {
        return new Constraint(new DigitsRule(integer, fraction));
    }

    /** The number is neither NaN nor infinite. */
    public static Constraint finite() {
        return new Constraint(new FiniteRule());
    }

    /** The number is not NaN. */
    public static Constraint notNaN() {
        return new Constraint(new NotNaNRule());
    }

    /** The pattern covers the text. Flags go inside it, as in {@code (?i)yes}. */
    public static Constraint matches(String pattern) {
        return new Constraint(new MatchesRule(requireNonNull(pattern), false, 0));
    }

    /** The pattern is found in the text. */
    public static Constraint containsMatch(String pattern) {
        return new Constraint(new MatchesRule(requireNonNull(pattern), true, 0));
    }

    /** The text has so many code points. {@link Integer#MAX_VALUE} is no bound. */
    public static Constraint length(int min, int max) {
        return new Constraint(new LengthRule(min, max));
    }

    /** The text has a character that is not white space. */
    public static Constraint notBlank() {
        return new Constraint(new NotBlankRule());
    }

    /** The text was written without white space at either end. */
    public static Constraint trimmed() {
        return new Constraint(new TrimmedRule());
    }

    /** The text is an email address. */
    public static Constraint email() {
        return new Constraint(new EmailRule());
    }

    /** The text is a URI with a scheme. */
    public static Constraint uri() {
        return new Constraint(new UriRule());
    }

    /** The text is the plain spelling of a value of a built-in type or an enum. */
    public static Constraint convertsTo(Class<?> type) {
        EnumType constants = Assembly.enumType(type);
        return new Constraint(new ConvertsToRule(
                type.getName().replace('$', '.'), constants == null ? List.of() : constants.names()));
    }

    /** The text is the name of a current term of a vocabulary that the run supplies. */
    public static Constraint inVocabulary(String vocabulary) {
        return inVocabulary(vocabulary, false, "");
    }

    /** The text is the name, or the id, of a descendant of the term {@code under}, or of any term if that is empty. */
    public static Constraint inVocabulary(String vocabulary, boolean byId, String under) {
        return new Constraint(new InVocabularyRule(requireNonNull(vocabulary), byId, requireNonNull(under)));
    }

    /** The list, set or map has so many elements. {@link Integer#MAX_VALUE} is no bound. */
    public static Constraint size(int min, int max) {
        return new Constraint(new SizeRule(min, max));
    }

    /** One rule that passes when all these cell rules do. */
    public static Constraint allOf(String name, Constraint... parts) {
        return combined(name, CombinedRule.Mode.ALL, List.of(parts));
    }

    /** One rule that passes when any of these cell rules does. */
    public static Constraint anyOf(String name, Constraint... parts) {
        return combined(name, CombinedRule.Mode.ANY, List.of(parts));
    }

    /** One rule that passes unless all these cell rules do. */
    public static Constraint not(String name, Constraint... parts) {
        return combined(name, CombinedRule.Mode.NOT, List.of(parts));
    }

    /** Your own test of the values, which are never null and must be of this type. Any thread may run it. */
    public static <V> Constraint satisfies(String name, Class<V> type, ValueCheck<? super V> check) {
        UsersValueRule rule = new UsersValueRule(name, List.of(), requireNonNull(check));
        Class<?> wanted = Assembly.boxed(type);
        return new Constraint(name, (assembly, owner) -> {
            if (owner != null
                    && !wanted.isAssignableFrom(Assembly.boxed(owner.toSpec().javaType()))) {
                throw DefinitionException.misfit(owner.type(), wanted.getSimpleName());
            }
            return rule;
        });
    }

    /** Your own rule over the values of a column, or on the table over its {@link Row}s. */
    public static Constraint accumulated(String name, Supplier<? extends Accumulator<?, ?>> accumulator) {
        return new Constraint(new UsersTableRule(name, List.of(), requireNonNull(accumulator)));
    }

    /** A chain such as {@code high >= close >= low} holds. */
    public static Constraint compare(String expression) {
        return new Constraint(new CompareRule(requireNonNull(expression)));
    }

    /**
     * Your own test of a row. It sees the columns that are named here, and runs whenever they were readable, nulls
     * included. With none named, it sees whole rows that can be built. It may run on any thread, or twice.
     */
    public static Constraint check(String name, Predicate<Row> test, String... columns) {
        return rowCheck(name, test::test, List.of(columns));
    }

    /** A {@link #check} that answers with a message, or with null for a row that passes. */
    public static Constraint checkWithMessage(String name, Function<Row, @Nullable String> test, String... columns) {
        return rowCheck(name, test::apply, List.of(columns));
    }

    /** No earlier row has this column's value, or on the table these columns' values. */
    public static Constraint unique(String... columns) {
        return new Constraint(new UniqueRule(List.of(columns)));
    }

    /** As {@link #unique}, and no part is null. */
    public static Constraint primaryKey(String... columns) {
        return new Constraint(new PrimaryKeyRule(List.of(columns)));
    }

    /** The columns have the values that the key first had. */
    public static Constraint determines(List<String> key, List<String> columns) {
        return new Constraint(new DeterminesRule(List.copyOf(key), List.copyOf(columns)));
    }

    /** The value is in a key of this table. */
    public static Constraint references(String key) {
        return references(List.of(), List.of(key));
    }

    /** The values of some columns are in a key of this table. */
    public static Constraint references(List<String> from, List<String> key) {
        return reference(List.copyOf(from), null, List.copyOf(key));
    }

    /** The value is in a key of another table, which is validated together with this one. */
    public static Constraint references(Contract<?> other, String key) {
        return references(List.of(), other, List.of(key));
    }

    /** The values of some columns are in a key of another table, which is validated together with this one. */
    public static Constraint references(List<String> from, Contract<?> other, List<String> key) {
        return reference(List.copyOf(from), Bridge.get().schema(other), List.copyOf(key));
    }

    /** The value is not below the previous one, or if strict above it, within each group of the columns {@code by}. */
    public static Constraint increasing(boolean strict, String... by) {
        return new Constraint(new OrderRule(1, strict, List.of(by)));
    }

    /** The opposite order to {@link #increasing}. */
    public static Constraint decreasing(boolean strict, String... by) {
        return new Constraint(new OrderRule(-1, strict, List.of(by)));
    }

    /** The values keep the direction of the first two that differ. */
    public static Constraint monotonic(boolean strict, String... by) {
        return new Constraint(new OrderRule(0, strict, List.of(by)));
    }

    /** The value is exactly one step, which is a number, a period or a duration, on from the previous one. */
    public static Constraint step(Object step, String... by) {
        return new Constraint(new StepRule(JsonValues.plainText(step), List.of(by)));
    }

    /** The value is no further than a number, a period or a duration from the previous one. */
    public static Constraint maxGap(Object gap, String... by) {
        return new Constraint(new MaxGapRule(JsonValues.plainText(gap), List.of(by)));
    }

    /** The table has so many rows. {@link Long#MAX_VALUE} is no bound. */
    public static Constraint rowCount(long min, long max) {
        return new Constraint(new RowCountRule(min, max));
    }

    /** A statistic of the column is within the bounds. A null is no bound. */
    public static Constraint statistic(Stat of, @Nullable Object min, @Nullable Object max) {
        return new Constraint(new StatisticRule(requireNonNull(of), bound(min), bound(max), null));
    }

    /** The column's quantile at a share from 0 to 1 is within the bounds. A null is no bound. */
    public static Constraint quantile(double share, @Nullable Object min, @Nullable Object max) {
        return new Constraint(new StatisticRule(Stat.QUANTILE, bound(min), bound(max), RuleValues.of(share)));
    }

    /** The column has all, any or exactly these values. A collection stands for its elements. */
    public static Constraint contains(Containment mode, Object... values) {
        return new Constraint(new ContainsRule(listed(values), requireNonNull(mode)));
    }

    /** The latest value is no older than this period or duration. */
    public static Constraint fresh(TemporalAmount age) {
        return new Constraint(new FreshRule(age.toString()));
    }

    /** The value is at most so many standard deviations from the column's mean. */
    public static Constraint withinStdDevs(double limit) {
        return new Constraint(new WithinStdDevsRule(limit));
    }

    /** The value is at most so many median absolute deviations from the column's median. */
    public static Constraint withinMads(double limit) {
        return new Constraint(new WithinMadsRule(limit));
    }

    /** The row is at most this Mahalanobis distance from the columns' means. */
    public static Constraint mahalanobis(double max, String... columns) {
        return new Constraint(new MahalanobisRule(List.of(columns), max));
    }

    private static Constraint combined(String name, CombinedRule.Mode mode, List<Constraint> parts) {
        return new Constraint(
                name, (assembly, owner) -> new CombinedRule(name, mode, assembly.cellRules(parts, owner)));
    }

    private static Constraint rowCheck(String name, Function<Row, @Nullable Object> test, List<String> columns) {
        return new Constraint(name, (assembly, owner) -> {
            if (owner != null) {
                throw new DefinitionException("tests rows, so it belongs on the table; satisfies tests values");
            }
            return assembly.lambdas.check(name, test, columns);
        });
    }

    private static Constraint reference(List<String> from, @Nullable Schema other, List<String> key) {
        return new Constraint("references", (assembly, owner) -> assembly.keys.refer(owner, from, other, key));
    }

    private static @Nullable Literal bound(@Nullable Object value) {
        return value == null ? null : RuleValues.of(value);
    }

    private static List<Literal> listed(Object[] values) {
        return Arrays.stream(values)
                .<Object>flatMap(value -> value instanceof Collection<?> items ? items.stream() : Stream.of(value))
                .map(value -> RuleValues.of(requireNonNull(value, "a listed value is null; null passes without it")))
                .toList();
    }
}
