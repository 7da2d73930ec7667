package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Column;
import dev.rowpact.Columns;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import java.io.StringReader;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Holds a contract to its plain version on seeded tables, as records, CSV and JSON Lines, in random blocks and threads,
 * and some with no memory to spare.
 * {@code -Doracle.tables=N} runs more tables.
 */
final class Oracle<T extends Record> {
    /** It is already 16 March in the clock's zone. */
    static final Clock CLOCK = Clock.fixed(Instant.parse("2024-03-15T22:00:00Z"), ZoneOffset.ofHours(5));

    private static final int TABLES = Integer.getInteger("oracle.tables", 80);
    private static final ValidationOptions OPTIONS =
            Tables.ALL.withClock(CLOCK).withVocabulary("units", Vocabulary.of("gram", "metre"));

    private final Contract<T> contract;
    private final PlainContract<T> plain;

    private Oracle(Contract<T> contract, PlainContract<T> plain) {
        this.contract = contract;
        this.plain = plain;
    }

    /** The maker of rows is given those that it has made so far. */
    static <T extends Record> void assertAgree(
            Contract<T> contract, PlainContract<T> plain, BiFunction<Dice, List<T>, T> nextRow) {
        Oracle<T> oracle = new Oracle<>(contract, plain);
        List<List<T>> tables = new ArrayList<>();
        for (int seed = 1; seed <= TABLES; seed++) {
            tables.add(new Dice(seed).table(nextRow));
        }
        Optional<OtherEngine> other = ServiceLoader.load(OtherEngine.class).findFirst();
        other.ifPresent(engine -> engine.assertAgree(contract, OPTIONS, tables));
        for (int seed = 1; seed <= TABLES && other.isEmpty(); seed++) {
            List<T> rows = tables.get(seed - 1);
            if (oracle.disagreement(rows, seed).isPresent()) {
                throw new AssertionError(oracle.disagreement(oracle.shrink(rows, seed), seed)
                        .orElse("seed " + seed + " fails at times"));
            }
        }
        assertThat(oracle.untried(tables)).as("what no table showed").isEmpty();
    }

    private Optional<String> disagreement(List<T> rows, int seed) {
        Dice dice = new Dice(-seed);
        String csv = RowsAsText.csv(
                contract.columns().stream().map(column -> column.name()).toList(), rows);
        String json = RowsAsText.jsonLines(rows, dice);
        Map<String, Function<ValidationOptions, Report>> runs = new LinkedHashMap<>();
        runs.put("records", options -> contract.validate(rows, options));
        runs.put("CSV", options -> contract.validate(Source.of(new StringReader(csv), "rows.csv"), options));
        if (contract.columns().stream().allMatch(Oracle::holdsPlainValues)) {
            runs.put("columns", options -> contract.validate(Source.of(columnsOf(rows), "rows"), options));
        }
        if (!rows.isEmpty()) {
            runs.put(
                    "JSON Lines",
                    options -> contract.validate(Source.of(new StringReader(json), "rows.jsonl"), options));
        }

        List<String> expected = OracleSummary.expected(plain, rows);
        for (Map.Entry<String, Function<ValidationOptions, Report>> run : runs.entrySet()) {
            int blockRows = dice.between(1, dice.pick(2, 8, 150));
            int threads = dice.between(1, 3);
            Report report = run.getValue()
                    .apply(OPTIONS.withBlockRows(blockRows)
                            .withThreads(threads)
                            .withMemoryBudget(seed % 8 == 0 ? 0 : 1 << 24));
            List<String> actual = OracleSummary.actual(plain, report);
            if (!actual.equals(expected)) {
                return Optional.of("%s, seed %d, blocks of %d, %d threads\n%s%s\n%s"
                        .formatted(
                                run.getKey(),
                                seed,
                                blockRows,
                                threads,
                                csv,
                                difference(expected, actual),
                                report.toText()));
            }
        }
        return rows.stream()
                .limit(10)
                .flatMap(row -> disagreementAlone(row).stream())
                .findFirst();
    }

    /** The short ways to judge one record must agree with a run, which the plain version has vouched for. */
    private Optional<String> disagreementAlone(T row) {
        if (contract.rules().stream().anyMatch(rule -> rule.name().equals("in-vocabulary"))) {
            return Optional.empty();
        }
        Report run = contract.validateRow(row, OPTIONS);
        boolean agree = contract.isValid(row) == run.isValid()
                && contract.validateRow(row).toJson().equals(run.toJson());
        return agree ? Optional.empty() : Optional.of("alone, " + row + " differs from\n" + run.toJson());
    }

    private static boolean holdsPlainValues(Column<?, ?> column) {
        return !column.type().isRecord() && !column.type().isInterface();
    }

    private Columns columnsOf(List<T> rows) {
        Columns columns = Columns.empty();
        for (Column<T, ?> column : contract.columns()) {
            columns = columns.with(column.name(), rows.stream().map(column::get).toList());
        }
        return columns;
    }

    private static String difference(List<String> expected, List<String> actual) {
        List<String> missing = new ArrayList<>(expected);
        actual.forEach(missing::remove);
        List<String> surplus = new ArrayList<>(actual);
        expected.forEach(surplus::remove);
        return missing.isEmpty() && surplus.isEmpty()
                ? "expected in the order " + expected
                : "only expected: " + missing + "\nonly reported: " + surplus;
    }

    /** Drops rows for as long as the disagreement stays. */
    private List<T> shrink(List<T> rows, int seed) {
        for (int i = rows.size() - 1; i >= 0; i--) {
            List<T> fewer = new ArrayList<>(rows);
            fewer.remove(i);
            if (disagreement(fewer, seed).isPresent()) {
                return shrink(fewer, seed);
            }
        }
        return rows;
    }

    /** Each rule must pass a table that it had to check, fail another and, with {@code mostly}, tolerate a third. */
    private List<String> untried(List<List<T>> tables) {
        List<String> untried = new ArrayList<>();
        for (PlainRule<T> rule : plain.rules) {
            Set<String> unseen = new HashSet<>(Set.of("passing", "failing"));
            if (rule.percent < 100) {
                unseen.add("tolerating");
            }
            for (List<T> rows : tables) {
                List<PlainRule.Finding> findings = rule.findings(rows);
                if (!rule.passes(findings)) {
                    unseen.remove("failing");
                } else if (rows.size() > 1 && !findings.isEmpty()) {
                    unseen.remove(findings.stream().allMatch(PlainRule.Finding::passed) ? "passing" : "tolerating");
                }
            }
            unseen.forEach(verdict -> untried.add(rule.column + " " + rule.name + " " + verdict));
        }
        return untried;
    }
}
