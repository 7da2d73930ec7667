package dev.rowpact.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CompareRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.JakartaEmailRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.io.StringReader;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaExportTest {
    private static final String CATALOGUE = """
            import dev.rowpact.annotations.*;
            import java.math.BigDecimal;
            import java.time.*;
            import java.util.*;

            /**
             * Every rule.
             *
             * @param id its number
             */
            @DataContract(name = "all rules", version = "2.1", extraColumns = ExtraColumns.REJECT, ordered = true)
            @Compare(value = "high >= low > -5", mostly = 0.5)
            @Unique(columns = {"code", "day"})
            @Determines(key = "code", columns = {"kind", "mail"})
            @Mahalanobis(columns = {"low", "high"}, max = 2.5)
            @RowCount(min = 5, max = 3_000_000_000L, severity = Severity.WARNING)
            public record All(
                    @PrimaryKey @Increasing(strict = true) @Step("1") long id,
                    @References(column = "id") @Outside(min = 3, max = 4) @NoneOf(numbers = {7, 8}) Long parent,
                    @ColumnName("The \\"code\\"") @NotNull(mostly = 0.9) @Matches(value = "\\\\d+", partial = true, flags = 2)
                    @Length(min = 2, max = 4) @Trimmed @NotBlank String code,
                    @Format("dd/MM/yyyy") @Between(from = "2020-01-01", maxExclusive = true, to = "2030-01-01")
                    @MaxGap(value = "P2D", by = "code") @Fresh("P1D") @Monotonic LocalDate day,
                    @Finite @NotNaN @GreaterThan(-1e20) @LessThan(9.5) @WithinStdDevs(1) @Decreasing(by = "kind") double low,
                    @Positive(message = "{value} is */ bad", meta = {"a=b", "c=d"}) @MultipleOf(0.25)
                    @Digits(integer = 3, fraction = 2) @WithinMads(3) @Between(to = "123456789012345678901.5")
                    @Statistic(of = Stat.QUANTILE, quantile = 0.9, max = 2) BigDecimal high,
                    @Default("SMALL") @Contains(value = {"SMALL", "LARGE"}, mode = Containment.EXACTLY) Kind kind,
                    @Sensitive @Email @NullTokens({}) String mail,
                    @MayBeAbsent @Uri @InVocabulary(value = "v", byId = true) String link,
                    @ConvertsTo(LocalDate.class) @ConvertsTo(Kind.class) @ConvertsTo(int.class) @ShortOrBlank String other,
                    @AlwaysNull @NullTokens("-") @Negative @NonPositive Short nothing,
                    @Size(max = 2) List<@NotNull @OneOf(value = {"x", "y"}, ignoreCase = true) String> tags,
                    Map<@Length(max = 1) String, Set<Part>> parts,
                    @ColumnsMatching("g\\\\d") Map<String, @NonNegative Integer> genes) {
                public enum Kind { SMALL, LARGE }

                @DataContract
                public record Part(@Between(min = 1) int size, Part inner) {}

                @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
                @AnyOf(severity = Severity.WARNING) @Length(max = 2) @Matches(" *")
                public @interface ShortOrBlank {}
            }
            """;
    private static final String ROWS = """
            id,parent,"The ""code\"\"",day,low,high,kind,mail,other,nothing,tags,parts,g1,g2
            1,,12,01/02/2021,1,2.25,,a@b.c,SMALL,-,"[""X""]","{""a"":[{""size"":0,""inner"":{""size"":-1}}]}",1,-2
            3,7," a ",2021-02-01,NaN,-0.1,HUGE,nobody,7,4,"[null,""z"",""y""]","{""long"":[]}",x,2
            3,3,12,01/02/2035,99,1234,LARGE,,2020-01-01,,,,,
            ,1,,05/02/2019,-9,1,LARGE,,,,,,,
            """;

    private static List<String> findings(Contract<?> contract, String csv) {
        ValidationOptions options = ValidationOptions.defaults()
                .withClock(Clock.fixed(Instant.EPOCH.plusSeconds(4_000_000_000L), ZoneOffset.UTC))
                .withVocabulary("v", Vocabulary.of(List.of()));
        Report report = contract.validate(Source.of(new StringReader(csv), "data.csv"), options);
        return Stream.concat(
                        report.violations().stream()
                                .map(found -> found + " " + found.ruleId() + " " + found.severity()),
                        report.rules().stream()
                                .map(rule -> rule.rule().id() + " " + rule.checked() + " " + rule.passed()))
                .toList();
    }

    private static List<Object> declarations(Contract<?> contract) {
        ContractSpec spec = Bridge.get().schema(contract).spec();
        List<Object> all =
                new ArrayList<>(List.of(spec.name(), spec.version(), spec.description(), spec.layout(), spec.rules()));
        spec.columns()
                .forEach(column ->
                        all.addAll(List.of(column.name(), column.description(), column.reading(), column.rules())));
        return all;
    }

    private static Contract<Row> document(String name, Consumer<Draft> fill) {
        Draft draft = new Draft("test", name);
        fill.accept(draft);
        return draft.toContract(new Problems("test", false));
    }

    @Test
    void everyRuleSurvivesWithItsOptionsAndGivesTheSameReport() {
        Contract<?> original = CompiledRecords.of("All", CATALOGUE);

        Export export = Export.of(original, ExportTarget.JAVA);
        Contract<?> copy = CompiledRecords.of("All", export.text());

        assertThat(export.omissions()).isEmpty();
        assertThat(declarations(copy)).isEqualTo(declarations(original));
        assertThat(findings(copy, ROWS)).hasSizeGreaterThan(100).isEqualTo(findings(original, ROWS));
    }

    @Test
    void aDocumentReadsAsIfWrittenByHand() {
        Contract<Row> orders = document("order-lines", draft -> {
            draft.description = "What was ordered.";
            draft.addColumn("order_id", Place.ROOT)
                    .type(Long.class)
                    .rule(new NotNullRule(), Place.ROOT)
                    .rule(new BetweenRule(Literal.of("1"), false, Literal.of("5000000000"), false), Place.ROOT)
                    .description = "The order's number.";
            draft.addColumn("placed", Place.ROOT).type(LocalDate.class);
            draft.addColumn("shipped_on", Place.ROOT).type(LocalDate.class);
            draft.rule(new CompareRule("shipped_on >= placed"), RuleOptions.DEFAULT, Place.ROOT);
        });

        assertThat(Export.toJava(orders, JavaOptions.defaults().withPackage("shop"))
                        .text())
                .isEqualTo("""
                package shop;

                import dev.rowpact.annotations.Between;
                import dev.rowpact.annotations.ColumnName;
                import dev.rowpact.annotations.Compare;
                import dev.rowpact.annotations.DataContract;
                import java.time.LocalDate;

                /**
                 * What was ordered.
                 *
                 * @param orderId The order's number.
                 */
                @DataContract(name = "order-lines")
                @Compare("shippedOn >= placed")
                public record OrderLines(
                        @ColumnName("order_id") @Between(min = 1, max = 5_000_000_000L) long orderId,
                        LocalDate placed,
                        @ColumnName("shipped_on") LocalDate shippedOn) {}
                """);
    }

    @Test
    void anyNamesAndTextsCompileAndStayText() {
        List<String> names = List.of(
                "class",
                "2024",
                "Größe",
                "名前",
                "a b",
                "a_b",
                "aB",
                "hashCode",
                "*/",
                "\\u000a",
                "x\"y\n",
                "INSTANCE",
                "java",
                "dev",
                "size",
                "\u202e",
                "Q1 2024",
                "İ",
                "a".repeat(500));
        String text = "*/ class X {} /* \\u002a\\u002f \\\\u {@code x} @param class <b>&amp; @deprecated";
        Contract<Row> odd = document("size", draft -> {
            draft.description = text;
            for (String name : names) {
                draft.addColumn(name, Place.ROOT)
                                .rule(new NoneOfRule(List.of(Literal.of(text + name)), false), Place.ROOT)
                                .rule(new LengthRule(0, 9), Place.ROOT)
                                .description =
                        "@see " + text;
            }
            draft.notes.add("skipped \\u000a \n" + text);
        });

        Export export = Export.toJava(odd, JavaOptions.defaults().withRecordName("Length"));

        assertThat(declarations(CompiledRecords.of("Length", export.text()))).isEqualTo(declarations(odd));
        assertThat(export.text())
                .contains(" class_,", " column2024,", " grosse,", " 名前,", " aB2,", " hashCode_,", " q1_2024,");
        assertThat(JavaOptions.defaults().recordNameOf(odd)).isEqualTo("SizeRow");
        assertThatThrownBy(() -> JavaOptions.defaults().withRecordName("my table"))
                .hasMessageContaining("MyTable");
    }

    @Test
    void whatARecordCannotSayIsListedAndTheRestCompiles() {
        Contract<Row> wide = document("wide", draft -> {
            draft.layout = new Layout(true, false, false);
            draft.dialect = options -> options.withSeparator(';');
            draft.addColumn("own", Place.ROOT)
                    .type(Object.class, new UserType("Point", false, text -> text))
                    .rule(new UniqueRule(List.of()), Place.ROOT);
            draft.addColumn("maybe", Place.ROOT)
                    .rule(
                            new NotNullRule(),
                            RuleOptions.DEFAULT.withWhen(draft.method("own is set", List.of("own"), cells -> true)),
                            Place.ROOT)
                    .rule(new JakartaEmailRule(), Place.ROOT)
                    .rule(new ReferencesRule(List.of(), "elsewhere", List.of("id")), Place.ROOT);
            draft.addColumn("few", Place.ROOT)
                    .type(Long.class)
                    .rule(new OneOfRule(List.of(Literal.of("1"), Literal.of("9")), false), Place.ROOT)
                    .rule(new LessThanRule(Literal.of("5")), Place.ROOT)
                    .rule(new GreaterThanRule(Literal.of("0")), Place.ROOT);
            for (int i = 4; i <= 256; i++) {
                draft.addColumn("c" + i, Place.ROOT).type(Double.class).rule(new NotNullRule(), Place.ROOT);
            }
            draft.rule(new CompareRule("c4 < c256"), RuleOptions.DEFAULT, Place.ROOT);
        });

        Export export = Export.of(wide, ExportTarget.JAVA);

        assertThat(CompiledRecords.of("Wide", export.text()).columns()).hasSize(254);
        assertThat(export.omissions()).hasSize(9);
        assertThat(String.join("\n", export.omissions()))
                .contains(
                        "c255, c256",
                        "dialect",
                        "type Point",
                        "own.unique",
                        "when own is set",
                        "maybe.email",
                        "maybe.references",
                        "few.one-of",
                        "c4 < c256");
        assertThat(export.text()).contains("// - own: a record cannot have the type Point", "@OneOf(numbers = 1)");
    }

    @Test
    void rulesThatContradictEachOtherAreListedAndTheRestCompiles() {
        Contract<Row> odd = document("odd", draft -> {
            draft.addColumn("code", Place.ROOT)
                    .rule(new LengthRule(0, 3), Place.ROOT)
                    .rule(new MatchesRule("[a-z]{5}", false, 0), Place.ROOT);
            draft.addColumn("never", Place.ROOT)
                    .rule(new MatchesRule("[a&&b]", false, 0), RuleOptions.DEFAULT.withMostly(0.5), Place.ROOT);
            draft.addColumn("key", Place.ROOT)
                    .rule(new AlwaysNullRule(), Place.ROOT)
                    .rule(new PrimaryKeyRule(List.of()), Place.ROOT);
            draft.addColumn("own", Place.ROOT)
                    .type(Object.class, new UserType("Point", false, text -> text))
                    .rule(new NotNullRule(), Place.ROOT)
                    .rule(new AlwaysNullRule(), Place.ROOT);
            draft.addColumn("tens", Place.ROOT)
                    .type(Long.class)
                    .rule(new MultipleOfRule(Literal.of("10")), Place.ROOT)
                    .rule(new BetweenRule(Literal.of("1"), false, Literal.of("9"), false), Place.ROOT);
            draft.addColumn("gap", Place.ROOT)
                    .type(Long.class)
                    .rule(new BetweenRule(Literal.of("1"), false, Literal.of("9"), false), Place.ROOT)
                    .rule(new OutsideRule(Literal.of("0"), Literal.of("10")), Place.ROOT);
            draft.addColumn("tags", Place.ROOT)
                    .type(
                            List.class,
                            NestedType.of(
                                    NestedType.Kind.LIST,
                                    List.of(draft.part("item", Place.ROOT).toSpec())))
                    .rule(new SizeRule(0, 1), Place.ROOT)
                    .rule(new SizeRule(2, 3), Place.ROOT);
        });

        Export export = Export.of(odd, ExportTarget.JAVA);

        assertThat(CompiledRecords.of("Odd", export.text()).columns()).hasSize(7);
        assertThat(export.omissions())
                .filteredOn(line -> line.endsWith("does not compile"))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .containsExactly(
                        "code.matches",
                        "never.matches",
                        "key.always-null",
                        "own.always-null",
                        "tens.between",
                        "gap.outside",
                        "tags.size");
    }

    @Test
    void tablesThatAreWrittenTogetherKeepTheirReferences() {
        Contract<Row> shops = document(
                "shops",
                draft -> draft.addColumn("shop_id", Place.ROOT).rule(new PrimaryKeyRule(List.of()), Place.ROOT));
        Contract<Row> sales = document(
                "sales",
                draft -> draft.addColumn("shop", Place.ROOT)
                        .rule(new ReferencesRule(List.of(), "shops", List.of("shop_id")), Place.ROOT));
        JavaOptions together = JavaOptions.defaults().withOtherTables(List.of(shops, sales));

        CompiledRecords records = new CompiledRecords(Map.of(
                "Shops",
                Export.toJava(shops, together).text(),
                "Sales",
                Export.toJava(sales, together).text()));

        assertThat(Bridge.get()
                        .schema(records.contract("Sales"))
                        .rule("shop.references")
                        .info()
                        .description())
                .isEqualTo("in Shops.shopId");
    }
}
