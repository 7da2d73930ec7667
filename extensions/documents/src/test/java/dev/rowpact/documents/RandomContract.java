package dev.rowpact.documents;

import dev.rowpact.Contract;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Stat;
import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.CompareRule;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.DeterminesRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MaxGapRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotBlankRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.RecordMethod;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.TrimmedRule;
import dev.rowpact.spi.rules.UniqueRule;
import dev.rowpact.spi.rules.WithinStdDevsRule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A contract that is drawn from small pools, so that a change often leaves it near to what it was. */
final class RandomContract {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final List<String> NUMBERS = List.of("-1", "0", "1", "2", "2.5", "5", "10", "40000");
    private static final List<String> WORDS = List.of("A", "B", "C", "a", "NA", "1", "AB");
    private static final List<String> DAYS = List.of("2024-01-01", "2024-01-13", "2024-02-01");
    private static final List<String> PATTERNS =
            List.of("[A-C]", "[A-Z]+", "[A-Za-z]{1,2}", "\\w+", "\\d+", ".*", "^[AB]$", "^[A-C]+$", "A");

    enum Kind {
        SHORT(Short.class),
        INT(Integer.class),
        LONG(Long.class),
        FLOAT(Float.class),
        DOUBLE(Double.class),
        DECIMAL(BigDecimal.class),
        TEXT(String.class),
        AB(Object.class),
        ABC(Object.class),
        BANA(Object.class),
        FLAG(Boolean.class),
        DAY(LocalDate.class),
        INTS(List.class),
        SET_OF_INTS(Set.class),
        SET_OF_TEXTS(Set.class),
        // Table Schema's types, by their names there.
        INTEGER(Long.class),
        NUMBER(Double.class),
        STRING(String.class),
        ANY(String.class),
        BOOLEAN(Boolean.class);

        final Class<?> type;

        Kind(Class<?> type) {
            this.type = type;
        }

        boolean isNumber() {
            return Number.class.isAssignableFrom(type);
        }

        boolean isNested() {
            return Collection.class.isAssignableFrom(type);
        }
    }

    record Rule(RuleDefinition definition, RuleOptions options) {}

    /** A nested column's rules are on its elements. */
    record Column(
            String name,
            Kind kind,
            boolean optional,
            String filler,
            String format,
            List<String> tokens,
            List<Rule> rules) {}

    final List<Column> columns = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Random random;
    private Layout layout;

    RandomContract(Random random) {
        this.random = random;
        this.layout = layout();
        NAMES.subList(0, 1 + random.nextInt(2)).forEach(name -> columns.add(column(name)));
        if (random.nextInt(3) == 0) {
            rules.add(tableRule());
        }
    }

    private RandomContract(RandomContract other) {
        this.random = other.random;
        this.layout = other.layout;
        columns.addAll(other.columns);
        rules.addAll(other.rules);
    }

    RandomContract changed() {
        RandomContract copy = new RandomContract(this);
        do {
            copy.change();
        } while (random.nextInt(4) == 0);
        return copy;
    }

    /** Null where the draw makes no sense, as a minimum above a maximum does not. */
    Contract<Row> build() {
        Draft draft = new Draft("test", "T");
        draft.layout = layout;
        for (Column column : columns) {
            ColumnDraft made = draft.addColumn(column.name(), Place.ROOT);
            ColumnDraft ruled = column.kind().isNested() ? draft.part("element", Place.ROOT) : made;
            made.mayBeAbsent = column.optional();
            made.defaultText = column.filler();
            ruled.format = column.format();
            ruled.nullTokens = column.tokens();
            column.rules()
                    .forEach(rule -> ruled.rule(rule.definition(), conditioned(rule.options(), draft), Place.ROOT));
            switch (column.kind()) {
                case AB -> made.type(String.class, new EnumType(column.kind().name(), List.of("A", "B")));
                case ABC -> made.type(String.class, new EnumType(column.kind().name(), List.of("A", "B", "C")));
                case BANA -> made.type(String.class, new EnumType(column.kind().name(), List.of("B", "A", "NA")));
                case INTS, SET_OF_INTS, SET_OF_TEXTS ->
                    made.type(
                            column.kind().type,
                            NestedType.of(
                                    column.kind() == Kind.INTS ? NestedType.Kind.LIST : NestedType.Kind.SET,
                                    List.of(ruled.type(
                                                    column.kind() == Kind.SET_OF_TEXTS ? String.class : Integer.class)
                                            .toSpec())));
                case INTEGER, NUMBER, STRING, ANY, BOOLEAN -> cast(made.type(column.kind().type), column);
                default -> made.type(column.kind().type);
            }
        }
        rules.forEach(rule -> draft.rule(rule.definition(), conditioned(rule.options(), draft), Place.ROOT));
        try {
            return draft.toContract(new Problems("test", false));
        } catch (DocumentException senseless) {
            return null;
        }
    }

    @Override
    public String toString() {
        return layout + " " + columns + " " + rules;
    }

    private static void cast(ColumnDraft made, Column column) {
        Problems none = new Problems("test", false);
        Map<String, Object> spelling = column.kind() == Kind.BOOLEAN && column.format() != null
                ? Map.of("trueValues", List.of(column.format().split("\\|", -1)[0], "true"))
                : Map.of();
        List<String> missing = column.tokens() == null ? List.of("") : column.tokens();
        made.format = null;
        made.nullTokens = missing.stream().filter(token -> !token.isEmpty()).toList();
        made.cast = FieldCast.of(
                FieldType.valueOf(column.kind().name()),
                Fields.of(Trees.of("test", spelling), none),
                missing,
                false,
                none);
    }

    private RuleOptions conditioned(RuleOptions options, Draft draft) {
        int place = columns.stream().map(Column::name).toList().indexOf("a");
        return options.when() == null
                ? options
                : options.withWhen(draft.method("a is null", List.of("a"), cells -> cells.get(place) == null));
    }

    private void change() {
        int at = random.nextInt(columns.size());
        Column old = columns.get(at);
        Kind kind = old.kind();
        boolean optional = old.optional();
        String filler = old.filler();
        String format = old.format();
        List<String> tokens = old.tokens();
        List<Rule> own = new ArrayList<>(old.rules());
        int choice = random.nextInt(20);
        switch (choice) {
            case 0, 1, 2 ->
                kind = pick(
                        random.nextBoolean()
                                ? List.of(Kind.values())
                                : Stream.of(Kind.values())
                                        .filter(other -> other.isNumber()
                                                ? old.kind().isNumber()
                                                : other.type == old.kind().type)
                                        .toList());
            case 3 -> optional = !optional;
            case 4 -> filler = filler == null || random.nextBoolean() ? value(kind) : null;
            case 5 -> format = format == null ? format(kind) : null;
            case 6, 7 -> tokens = tokens();
            case 8, 9, 10, 11, 12, 13, 14 -> changeOne(own, () -> rule(old.kind()));
            case 15, 16 -> changeOne(rules, this::tableRule);
            case 17 -> layout = layout();
            default -> {}
        }
        columns.set(at, new Column(old.name(), kind, optional, filler, format, tokens, own));
        if (choice > 17) {
            changeColumns(at);
        }
    }

    private void changeColumns(int at) {
        String name = pick(NAMES);
        if (columns.stream().noneMatch(column -> column.name().equals(name))) {
            columns.add(random.nextInt(columns.size() + 1), column(name));
        } else if (columns.size() > 1 && random.nextInt(3) > 0) {
            columns.remove(at);
        } else {
            Collections.reverse(columns);
        }
    }

    private void changeOne(List<Rule> list, Supplier<Rule> draw) {
        Rule drawn = draw.get();
        if (list.isEmpty() || random.nextInt(6) == 0) {
            list.add(drawn);
            return;
        }
        Rule old = list.remove(random.nextInt(list.size()));
        int choice = random.nextInt(6);
        for (int tries = 0;
                choice > 2
                        && tries < 40
                        && drawn.definition().getClass() != old.definition().getClass();
                tries++) {
            drawn = draw.get();
        }
        if (choice > 0) {
            list.add(choice == 1 ? new Rule(old.definition(), options()) : new Rule(drawn.definition(), old.options()));
        }
    }

    private Layout layout() {
        return new Layout(random.nextBoolean(), random.nextInt(4) == 0, random.nextInt(8) == 0);
    }

    private Column column(String name) {
        Kind kind = random.nextInt(4) == 0 ? Kind.TEXT : pick(List.of(Kind.values()));
        return new Column(
                name,
                kind,
                random.nextInt(3) == 0,
                random.nextInt(6) == 0 ? value(kind) : null,
                random.nextInt(6) == 0 ? format(kind) : null,
                random.nextInt(4) == 0 ? tokens() : null,
                Stream.generate(() -> rule(kind)).limit(random.nextInt(3)).toList());
    }

    private List<String> tokens() {
        return random.nextInt(4) == 0
                ? null
                : Stream.of("NA", "N/A", "NULL", "-", "-1", "A", "")
                        .filter(token -> random.nextBoolean())
                        .toList();
    }

    private String format(Kind kind) {
        return kind == Kind.DAY
                ? pick(List.of("yyyy-MM-dd", "dd/MM/yyyy"))
                : kind.type == Boolean.class ? pick(List.of("Y|N", "N|Y", "NA|A")) : kind.isNumber() ? "0.0" : null;
    }

    private String value(Kind kind) {
        return pick(
                kind.isNumber() || kind == Kind.INTS || kind == Kind.SET_OF_INTS
                        ? NUMBERS
                        : kind == Kind.DAY ? DAYS : kind.type == Boolean.class ? List.of("true", "false") : WORDS);
    }

    private Literal literal(Kind kind) {
        return new Literal(value(kind), kind.isNumber());
    }

    private Literal bound(Kind kind) {
        return random.nextInt(3) == 0 ? null : literal(kind);
    }

    private List<Literal> literals(Kind kind) {
        return Stream.generate(() -> literal(kind)).limit(1 + random.nextInt(4)).toList();
    }

    private RuleOptions options() {
        RuleOptions options = RuleOptions.DEFAULT.withMostly(pick(List.of(1.0, 1.0, 1.0, 1.0, 1.0, 0.7, 0.5)));
        options = random.nextInt(10) == 0 ? options.withWhen(new RecordMethod(0, "", List.of(), List.of())) : options;
        return random.nextInt(10) == 0 ? options.withSeverity(Severity.WARNING) : options;
    }

    private Rule rule(Kind kind) {
        int choice = random.nextInt(20);
        return new Rule(
                choice < 4 ? new NotNullRule() : choice < 9 && !kind.isNested() ? acrossRows(kind) : cellRule(kind),
                options());
    }

    private RuleDefinition acrossRows(Kind kind) {
        return switch (random.nextInt(kind.isNumber() ? 9 : 6)) {
            case 0, 1 -> new UniqueRule(List.of());
            case 2 -> new PrimaryKeyRule(List.of());
            case 3 -> new OrderRule(random.nextInt(3) - 1, random.nextBoolean(), List.of());
            case 4 -> new ContainsRule(literals(kind), pick(List.of(Containment.values())));
            case 5 -> new StatisticRule(pick(List.of(Stat.MIN, Stat.MAX)), bound(kind), bound(kind), null);
            case 6 -> new StatisticRule(pick(List.of(Stat.SUM, Stat.MEAN)), bound(kind), bound(kind), null);
            case 7 -> new MaxGapRule(pick(List.of("1", "2", "10")), List.of());
            default -> new WithinStdDevsRule(pick(List.of(0.8, 1.0, 2.0)));
        };
    }

    private CellRule cellRule(Kind kind) {
        boolean text = kind.type == String.class || kind == Kind.SET_OF_TEXTS;
        int choice = random.nextInt(text || kind.isNumber() ? 13 : 8);
        return switch (choice) {
            case 0, 1 -> new BetweenRule(bound(kind), random.nextInt(4) == 0, bound(kind), random.nextInt(4) == 0);
            case 2, 3 -> new OneOfRule(literals(kind), text && random.nextInt(3) == 0);
            case 4 -> new NoneOfRule(literals(kind), text && random.nextInt(3) == 0);
            case 5 -> new OutsideRule(bound(kind), bound(kind));
            case 6 -> random.nextInt(5) == 0 ? new AlwaysNullRule() : new GreaterThanRule(literal(kind));
            case 7 ->
                new CombinedRule(
                        "own", pick(List.of(CombinedRule.Mode.values())), List.of(cellRule(kind), cellRule(kind)));
            case 8, 9 ->
                text
                        ? new MatchesRule(pick(PATTERNS), random.nextBoolean(), 0)
                        : new SignRule(random.nextInt(4) > 0, random.nextBoolean());
            case 10, 11 ->
                text ? new LengthRule(random.nextInt(3), 1 + random.nextInt(3)) : new MultipleOfRule(literal(kind));
            default ->
                text
                        ? pick(List.of(new NotBlankRule(), new TrimmedRule()))
                        : new DigitsRule(1 + random.nextInt(3), random.nextInt(2));
        };
    }

    private Rule tableRule() {
        String operator = pick(List.of(" < ", " <= ", " > ", " >= ", " == ", " != "));
        return new Rule(
                switch (random.nextInt(6)) {
                    case 0 -> new CompareRule(random.nextBoolean() ? "a" + operator + "b" : "b" + operator + "a");
                    case 1 -> new CompareRule("a" + operator + pick(NUMBERS));
                    case 2 -> new UniqueRule(pick(List.of(List.of("a"), List.of("a", "b"), List.of("b", "a"))));
                    case 3 -> new DeterminesRule(List.of("a"), List.of("b"));
                    default -> new RowCountRule(random.nextInt(3), 2 + random.nextInt(4));
                },
                options());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
