package dev.rowpact.documents.internal.frictionless;

import static dev.rowpact.spi.Literal.number;

import dev.rowpact.Contract;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Stat;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Containers;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.RuleOptions;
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
import dev.rowpact.spi.rules.JakartaBoundRule;
import dev.rowpact.spi.rules.JakartaDigitsRule;
import dev.rowpact.spi.rules.JakartaEmailRule;
import dev.rowpact.spi.rules.JakartaNotBlankRule;
import dev.rowpact.spi.rules.JakartaSignRule;
import dev.rowpact.spi.rules.JakartaSizeRule;
import dev.rowpact.spi.rules.JakartaTimeRule;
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
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.StepRule;
import dev.rowpact.spi.rules.TrimmedRule;
import dev.rowpact.spi.rules.UniqueRule;
import dev.rowpact.spi.rules.UriRule;
import dev.rowpact.spi.rules.WithinMadsRule;
import dev.rowpact.spi.rules.WithinStdDevsRule;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Contracts with a random choice of all our rules, options and settings, and data that breaks some of them. */
final class RandomContracts {
    record Sample(Class<?> type, String format, List<String> cells, List<RuleDefinition> rules) {}

    private static final int ANY = Integer.MAX_VALUE;
    private static final List<Sample> SAMPLES = List.of(
            sample(
                    int.class,
                    "#,##0",
                    "1|2|2|0|-7|1,200|x|NA",
                    new BetweenRule(number("1"), false, number("100"), true),
                    new BetweenRule(number("0.5"), false, null, false),
                    new GreaterThanRule(number("0")),
                    new LessThanRule(Literal.of("50")),
                    new SignRule(true, true),
                    new SignRule(false, false),
                    new OneOfRule(List.of(number("1"), number("2")), false),
                    new MultipleOfRule(number("2")),
                    new OutsideRule(number("2"), null),
                    new OrderRule(-1, true, List.of("c1")),
                    new StepRule("1", List.of()),
                    new MaxGapRule("3", List.of()),
                    new UniqueRule(List.of()),
                    new PrimaryKeyRule(List.of()),
                    new NotNullRule(),
                    new ReferencesRule(List.of(), "shop.Sample", List.of("c0"))),
            sample(
                    Double.class,
                    "0,0",
                    "1.5|2,5|NaN|-0.0|1e30||-",
                    new FiniteRule(),
                    new NotNaNRule(),
                    new DigitsRule(ANY, 1),
                    new JakartaDigitsRule(1, 0),
                    new JakartaBoundRule("1.5", true, false),
                    new JakartaSignRule(true),
                    new WithinMadsRule(1.5),
                    new WithinStdDevsRule(0.5),
                    new BetweenRule(number("1.0E-30"), true, number("Infinity"), false),
                    new StatisticRule(Stat.QUANTILE, number("2"), null, number("0.9")),
                    new StatisticRule(Stat.STD_DEV, null, number("1"), null)),
            sample(
                    String.class,
                    "",
                    "ab|AB| a|a@b.org|urn:x|12|NA||-",
                    new NotNullRule(),
                    new LengthRule(2, ANY),
                    new LengthRule(0, 3),
                    new MatchesRule("\\w{2}", false, 0),
                    new MatchesRule("a", true, 2),
                    new MatchesRule("(?!a).*", false, 0),
                    new OneOfRule(List.of(Literal.of("ab"), Literal.of("12")), false),
                    new OneOfRule(List.of(Literal.of("ab")), true),
                    new NoneOfRule(List.of(Literal.of("12")), false),
                    new EmailRule(),
                    new UriRule(),
                    new NotBlankRule(),
                    new TrimmedRule(),
                    new AlwaysNullRule(),
                    new ConvertsToRule("int", List.of()),
                    new InVocabularyRule("terms", false, ""),
                    new JakartaEmailRule(),
                    new JakartaNotBlankRule(),
                    new JakartaSizeRule(1, 2),
                    new ContainsRule(List.of(Literal.of("zz")), Containment.ALL),
                    new GreaterThanRule(Literal.of("a")),
                    new CombinedRule("odd", CombinedRule.Mode.ANY, List.of(new EmailRule(), new LengthRule(2, 2)))),
            sample(
                    LocalDate.class,
                    "dd/MM/yyyy",
                    "2020-01-01|31/12/2019|2030-05-05|NULL",
                    new BetweenRule(Literal.of("2020-01-01"), false, null, false),
                    new FreshRule("P1D"),
                    new JakartaTimeRule(true, false)),
            sample(
                    LocalDateTime.class,
                    "yyyy-MM-dd HH[:mm]",
                    "2020-01-01 10:00|2019-01-01T10:00:00Z",
                    new LessThanRule(Literal.of("2020-01-01T00:00"))),
            sample(
                    BigDecimal.class,
                    "$0.00",
                    "1.50|$1.5|3",
                    new OneOfRule(List.of(Literal.of("1.5"), number("3")), false),
                    new UniqueRule(List.of())),
            sample(
                    Duration.class,
                    "",
                    "PT1H|-PT1H|P1Y",
                    new SignRule(true, false),
                    new BetweenRule(null, false, Literal.of("PT30M"), false)),
            sample(
                    Boolean.class,
                    "Y|N",
                    "true|Y|no|NA",
                    new OneOfRule(List.of(Literal.of("true")), false),
                    new UniqueRule(List.of())),
            sample(UUID.class, "", "00000000-0000-0000-0000-000000000000|0", new NotNullRule()),
            sample(Character.class, "", "a|bb|N/A", new OneOfRule(List.of(Literal.of("b")), false)),
            sample(Year.class, "yy", "2020|20", new GreaterThanRule(Literal.of("2020"))),
            sample(List.class, "", "[1]|[1, -2, null]|{}|", new SizeRule(0, 2), new NotNullRule()));
    private static final List<RuleDefinition> OF_TABLE = List.of(
            new CompareRule("c0 <= c1"),
            new DeterminesRule(List.of("c0"), List.of("c2")),
            new RowCountRule(100, Long.MAX_VALUE),
            new MahalanobisRule(List.of("c0", "c1"), 1),
            new UniqueRule(List.of("c0", "c2")),
            new UniqueRule(List.of("c2")),
            new PrimaryKeyRule(List.of("c2", "c3")),
            new ReferencesRule(List.of("c0"), "shop.Sample", List.of("c0")));

    private final Random random;

    RandomContracts(long seed) {
        this.random = new Random(seed);
    }

    Contract<Row> next() {
        Draft draft = new Draft("test", "Sample");
        draft.reference = "shop.Sample";
        draft.version = random.nextBoolean() ? "" : "1.10";
        draft.layout = new Layout(random.nextBoolean(), random.nextBoolean(), random.nextInt(4) == 0);
        for (Sample sample : SAMPLES) {
            int index = draft.columns().size();
            ColumnDraft column = draft.addColumn("column \"" + index + "\"", Place.ROOT);
            column.component = "c" + index;
            if (sample.type() == List.class) {
                Containers.list(
                        column,
                        draft.part(Containers.ITEM, Place.ROOT)
                                .type(Long.class)
                                .rule(new SignRule(true, false), options(), Place.ROOT));
            } else {
                column.type(sample.type());
                column.format = sample.format().isEmpty() || random.nextBoolean() ? null : sample.format();
                column.nullTokens = pick(Arrays.asList(
                        null, null, List.of(), List.of("-"), List.of("", "NA"), List.of("NA", "N/A", "NULL")));
            }
            column.description = random.nextBoolean() ? "" : "Text <with>\nlines";
            column.sensitive = random.nextInt(9) == 0;
            column.mayBeAbsent = index > 0 && random.nextInt(5) == 0;
            column.defaultText = index < 3 && random.nextInt(5) == 0 ? "1" : null;
            for (RuleDefinition rule : some(sample.rules())) {
                column.rule(
                        rule,
                        index == 0 && rule instanceof NotNullRule ? RuleOptions.DEFAULT.withMessage("gone") : options(),
                        Place.ROOT);
            }
        }
        some(OF_TABLE).forEach(rule -> draft.rule(rule, options(), Place.ROOT));
        return draft.toContract(new Problems("test", false));
    }

    String data() {
        StringBuilder csv = new StringBuilder();
        for (int row = 0; row < 12; row++) {
            for (int i = 0; i < SAMPLES.size(); i++) {
                String cell =
                        row == 0 ? "column \"" + i + "\"" : pick(SAMPLES.get(i).cells());
                csv.append(i == 0 ? "\"" : ",\"")
                        .append(cell.replace("\"", "\"\""))
                        .append('"');
            }
            csv.append('\n');
        }
        return csv.toString();
    }

    private RuleOptions options() {
        RuleOptions usual = RuleOptions.DEFAULT;
        return pick(List.of(
                usual,
                usual,
                usual,
                usual,
                usual.withMessage("{value} in {column}"),
                usual.withSeverity(Severity.WARNING),
                usual.withMostly(0.35),
                usual.withMeta("a=b=c")));
    }

    private List<RuleDefinition> some(List<RuleDefinition> rules) {
        List<RuleDefinition> shuffled = new ArrayList<>(rules);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, random.nextInt(Math.min(rules.size(), 6) + 1));
    }

    private <V extends @Nullable Object> V pick(List<V> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Sample sample(Class<?> type, String format, String cells, RuleDefinition... rules) {
        return new Sample(type, format, List.of(cells.split("\\|", -1)), List.of(rules));
    }
}
