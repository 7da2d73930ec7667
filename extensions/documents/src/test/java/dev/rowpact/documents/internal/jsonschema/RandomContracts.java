package dev.rowpact.documents.internal.jsonschema;

import static dev.rowpact.documents.Constraints.alwaysNull;
import static dev.rowpact.documents.Constraints.anyOf;
import static dev.rowpact.documents.Constraints.between;
import static dev.rowpact.documents.Constraints.containsMatch;
import static dev.rowpact.documents.Constraints.digits;
import static dev.rowpact.documents.Constraints.email;
import static dev.rowpact.documents.Constraints.finite;
import static dev.rowpact.documents.Constraints.greaterThan;
import static dev.rowpact.documents.Constraints.length;
import static dev.rowpact.documents.Constraints.lessThan;
import static dev.rowpact.documents.Constraints.matches;
import static dev.rowpact.documents.Constraints.multipleOf;
import static dev.rowpact.documents.Constraints.negative;
import static dev.rowpact.documents.Constraints.nonNegative;
import static dev.rowpact.documents.Constraints.noneOf;
import static dev.rowpact.documents.Constraints.not;
import static dev.rowpact.documents.Constraints.notBlank;
import static dev.rowpact.documents.Constraints.notNaN;
import static dev.rowpact.documents.Constraints.notNull;
import static dev.rowpact.documents.Constraints.oneOf;
import static dev.rowpact.documents.Constraints.oneOfIgnoringCase;
import static dev.rowpact.documents.Constraints.outside;
import static dev.rowpact.documents.Constraints.positive;
import static dev.rowpact.documents.Constraints.primaryKey;
import static dev.rowpact.documents.Constraints.rowCount;
import static dev.rowpact.documents.Constraints.size;
import static dev.rowpact.documents.Constraints.trimmed;
import static dev.rowpact.documents.Constraints.unique;

import dev.rowpact.Contract;
import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.Constraint;
import dev.rowpact.documents.ContractBuilder;
import dev.rowpact.documents.Field;
import dev.rowpact.documents.Row;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Contracts with random rules, and rows as JSON Lines output would write them, near the edges of those rules. */
public final class RandomContracts {
    private enum Answer {
        YES,
        NO
    }

    private record Kind(Field field, List<Constraint> rules, List<String> cells) {
        Kind(Class<?> type, String cells, Constraint... rules) {
            this(Field.of(type), cells, rules);
        }

        Kind(Field field, String cells, Constraint... rules) {
            this(field, List.of(rules), List.of(cells.replace('\'', '"').split(";", -1)));
        }
    }

    private static final List<String> NAMES = List.of("NO", "007", "a: b", "né #1", "x", "~", "1e3", "it's");
    private static final Contract<Row> POINT = ContractBuilder.named("a/point")
            .column("x", int.class, positive())
            .column("y", String.class, length(1, 1))
            .build();
    private static final List<Kind> KINDS = List.of(
            new Kind(
                    Byte.class,
                    "0;1;2;3;4;10;127;128;-1;1.5",
                    between(1, 4),
                    between(0.5, true, 3, true),
                    greaterThan(1),
                    oneOf(1, 2),
                    noneOf(2),
                    multipleOf(2),
                    outside(2, 3),
                    digits(1, 0)),
            new Kind(
                    Long.class,
                    "0;9007199254740993;9007199254740992;-5",
                    lessThan(9_007_199_254_740_993L),
                    negative(),
                    nonNegative()),
            new Kind(
                    BigDecimal.class,
                    "0;0.1;0.35;1.50;10;0.125",
                    between(0.1, 1.5),
                    multipleOf(0.05),
                    oneOf(1.5, 0),
                    digits(1, 2),
                    positive(),
                    anyOf("either", lessThan(0.1), greaterThan(1)),
                    not("neither", positive(), lessThan(1))),
            new Kind(
                    Double.class,
                    "0.0;0.1;2.5;'NaN';'Infinity';'-Infinity'",
                    finite(),
                    notNaN(),
                    positive(),
                    between(null, 0.1),
                    outside(0, 1),
                    noneOf(2.5)),
            new Kind(
                    String.class,
                    "'';' ';'NO';'007';'ab';'AB';'ab\\n';'a@b.cd';'é😀';' a';'1:30';'a\\u0085'",
                    length(1, 2),
                    length(2, 9),
                    oneOf("NO", "007", "1:30", "a\u0085"),
                    noneOf("NO"),
                    matches("[a-z]+"),
                    matches("(?i)ab|no"),
                    containsMatch("b$"),
                    matches(".."),
                    notBlank(),
                    trimmed(),
                    email(),
                    oneOfIgnoringCase("ab"),
                    alwaysNull()),
            new Kind(Boolean.class, "true;false;'x'", oneOf(true)),
            new Kind(Character.class, "'a';'b';'ab'", oneOf('a')),
            new Kind(Answer.class, "'YES';'NO';'MAYBE'", oneOf(Answer.NO), noneOf(Answer.NO)),
            new Kind(UUID.class, "'123e4567-e89b-12d3-a456-426614174000';'123e'", notNull()),
            new Kind(
                    LocalDate.class,
                    "'2024-01-01';'2024-06-01';'2024-13-01'",
                    between("2024-01-02", null),
                    oneOf("2024-01-01"),
                    lessThan("2024-06-01")),
            new Kind(
                    LocalDateTime.class,
                    "'2024-01-01T00:00:00';'2024-01-01T00:00:00.5';'2024-01-01T00:00:00Z'",
                    greaterThan("2024-01-01T00:00:00")),
            new Kind(
                    Instant.class,
                    "'2024-01-01T00:00:00Z';'2025-01-01T00:00:00Z';'2024-01-01T00:00:00'",
                    lessThan("2024-06-01T00:00:00Z")),
            new Kind(Duration.class, "'PT1H30M';'PT-0.5S';'PT'", positive()),
            new Kind(
                    Field.listOf(Field.of(Integer.class, notNull(), positive())),
                    "[];[1];[1,1,2];[0];[null];{}",
                    size(1, 2)),
            new Kind(Field.setOf(Field.of(String.class)), "['a'];['a','a'];['a','b']", size(0, 1)),
            new Kind(
                    Field.mapOf(Field.of(String.class, length(1, 1)), Field.of(Integer.class, positive())),
                    "{};{'a':1};{'ab':1};{'a':0}",
                    size(1, 3)),
            new Kind(
                    Field.rowOf(POINT),
                    "{'x':1,'y':'a'};{'x':1,'y':null};{'x':0,'y':'a'};{'x':null,'y':'a'};{'x':1,'y':'ab'}",
                    notNull()));

    private final Random random;
    private final Map<String, Kind> columns = new LinkedHashMap<>();
    public final Contract<Row> contract;

    /** With {@code ofTables}, it also has rules across rows, warnings and tolerances. */
    public RandomContracts(int seed, boolean ofTables) {
        random = new Random(seed * 7919L);
        ContractBuilder builder = ContractBuilder.named(pick(NAMES));
        columns.put(pick(NAMES), KINDS.get(seed % KINDS.size()));
        if (random.nextInt(3) == 0) {
            columns.put("other", pick(KINDS));
        }
        columns.forEach((name, kind) -> {
            List<Constraint> rules = new ArrayList<>(random.nextBoolean() ? List.of(notNull()) : List.of());
            IntStream.range(0, random.nextInt(3)).forEach(i -> rules.add(pick(kind.rules())));
            if (ofTables && random.nextInt(3) == 0) {
                rules.add(random.nextBoolean() ? unique() : primaryKey());
            }
            rules.replaceAll(rule -> ofTables ? softened(rule) : rule);
            builder.column(name, kind.field().with(rules.toArray(Constraint[]::new)));
        });
        if (ofTables && random.nextInt(4) == 0) {
            builder.rule(
                    random.nextBoolean()
                            ? rowCount(2, 3)
                            : unique(columns.keySet().toArray(String[]::new)));
        }
        contract = builder.build();
    }

    public String row() {
        return columns.entrySet().stream()
                .map(column -> '"' + column.getKey() + "\":"
                        + (random.nextInt(6) == 0
                                ? "null"
                                : pick(column.getValue().cells())))
                .collect(Collectors.joining(",", "{", "}\n"));
    }

    public String table() {
        return Stream.generate(this::row).limit(1L + random.nextInt(4)).collect(Collectors.joining());
    }

    private Constraint softened(Constraint rule) {
        int way = random.nextInt(8);
        return way == 0 ? rule.withSeverity(Severity.WARNING) : way == 1 ? rule.withMostly(0.5) : rule;
    }

    private <V> V pick(List<V> values) {
        return values.get(random.nextInt(values.size()));
    }
}
