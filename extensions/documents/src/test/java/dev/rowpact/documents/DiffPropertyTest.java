package dev.rowpact.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.SpanningJudge;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine is the oracle: what a diff calls safe is tried on tables of awkward cells, as CSV and as JSON Lines. */
class DiffPropertyTest {
    private static final int CHANGES = Integer.getInteger("rowpact.diffChanges", 500);
    private static final ValidationOptions OPTIONS =
            ValidationOptions.defaults().withThreads(1);

    // As CSV has them. JSON gets the same text where that is JSON, and else a string.
    private static final List<String> NULLS = List.of("", "\"\"", " ", "NA", "N/A", "NULL", "-", "-1", "A", "\" NA \"");
    private static final List<String> NUMBERS = List.of(
            "-2",
            "-1",
            "-1.0",
            "0",
            "1",
            "01",
            "1.0",
            "2",
            "2.5",
            "3",
            "5",
            "10",
            "10.0000001",
            "11",
            "40000",
            "40001",
            "3000000000",
            "16777217",
            "1e400",
            "NaN");
    private static final List<String> WORDS =
            List.of("A", "B", "C", "a", "b", "NA", "1", "AB", "ABC", "ABCD", " A", "\" A\"", "\"A\n\"", "\u00e9");
    private static final List<String> DAYS =
            List.of("2024-01-01", "2024-01-13", "2024-02-01", "2023-12-31", "13/01/2024", "01/02/2024");
    private static final List<String> FLAGS = List.of("true", "false", "Y", "N", "1", "A");
    private static final List<String> LISTS = List.of(
            "[]",
            "[1]",
            "[1,2]",
            "[1,1]",
            "[0,null]",
            "[-1,40000]",
            "[1,1.0]",
            "[\"A\",\"NA\"]",
            "[\"1\",\"01\"]",
            "[\"-\",null]");

    private final Random random = new Random(Long.getLong("rowpact.seed", 8));
    private int validTables;

    @Test
    void whatIsCalledSafeNeverRejectsDataThatTheOtherContractAccepts() {
        int safeForProducers = 0;
        int safeForConsumers = 0;
        for (int done = 0; done < CHANGES; ) {
            RandomContract before = new RandomContract(random);
            RandomContract after = before.changed();
            Contract<Row> older = before.build();
            Contract<Row> newer = older == null ? null : after.build();
            ContractDiff diff = newer == null ? null : ContractDiff.of(older, newer);
            if (diff == null) {
                continue;
            }
            assertThat(ContractDiff.of(older, before.build()).changes())
                    .as("%s with itself", before)
                    .isEmpty();
            int counts = diff.changes().isEmpty() ? 0 : 1;
            done += counts;
            if (!diff.breaks(Side.PRODUCERS)) {
                safeForProducers += counts;
                tryTables(before, older, after, newer);
            }
            if (!diff.breaks(Side.CONSUMERS)) {
                safeForConsumers += counts;
                tryTables(after, newer, before, older);
            }
        }
        assertThat(safeForProducers).isGreaterThan(CHANGES / 4);
        assertThat(safeForConsumers).isGreaterThan(CHANGES / 4);
        assertThat(validTables).as("tables that put a verdict to the test").isGreaterThan(CHANGES * 2);
    }

    private void tryTables(
            RandomContract drawn, Contract<Row> source, RandomContract otherDrawn, Contract<Row> target) {
        boolean judgesRowsAlone = Stream.of(source, target)
                .flatMap(contract -> Bridge.get().schema(contract).rules().stream())
                .noneMatch(rule -> rule.judge() instanceof SpanningJudge);
        for (int turn = 0; turn < 4; turn++) {
            Table table = table(drawn, turn);
            Report first = table.validate(source);
            Set<Long> rejected = rejectedRows(first);
            if (judgesRowsAlone && first.violations().stream().allMatch(violation -> violation.row() != null)) {
                assertThat(rejectedRows(table.validate(target)).stream()
                                .filter(row -> !rejected.contains(row))
                                .map(row -> table.rows.get(row.intValue() - 1))
                                .toList())
                        .as(() ->
                                drawn + "\n" + otherDrawn + "\nin " + (table.isJson ? "JSON " : "CSV ") + table.header)
                        .isEmpty();
            }
            // Valid tables are rare, so they are made of the rows that passed, at times with one that did not.
            for (int size : new int[] {2, 4, Integer.MAX_VALUE}) {
                Table part = table.sample(random, rejected, size);
                if (part.validate(source).isValid()) {
                    validTables++;
                    assertThat(part.validate(target).isValid())
                            .as(() -> drawn + "\n" + otherDrawn + "\n" + part.text())
                            .isTrue();
                }
            }
        }
    }

    private static Set<Long> rejectedRows(Report report) {
        return report.violations().stream()
                .filter(violation -> violation.severity() == Severity.ERROR && violation.row() != null)
                .map(Violation::row)
                .collect(Collectors.toSet());
    }

    /** The first two turns have the contract's own header. */
    private Table table(RandomContract drawn, int turn) {
        Map<String, List<String>> pools = new LinkedHashMap<>();
        drawn.columns.forEach(column -> pools.put(column.name(), poolOf(column.kind())));
        List<String> header = new ArrayList<>(pools.keySet());
        if (turn > 1) {
            String name = pick(List.of("a", "b", "c"));
            if (!header.contains(name)) {
                header.add(random.nextInt(header.size() + 1), name);
            } else if (header.size() > 1 && random.nextBoolean()) {
                header.remove(name);
            } else {
                Collections.reverse(header);
            }
        }
        List<List<String>> rows = Stream.generate(() -> header.stream()
                        .map(name -> pick(
                                random.nextInt(4) == 0
                                        ? NULLS
                                        : pools.getOrDefault(name, pick(List.of(NUMBERS, WORDS, LISTS)))))
                        .toList())
                .limit(60)
                .toList();
        return new Table(header, rows, random.nextBoolean());
    }

    private static List<String> poolOf(RandomContract.Kind kind) {
        return kind.isNumber()
                ? NUMBERS
                : kind.isNested()
                        ? LISTS
                        : kind == RandomContract.Kind.DAY ? DAYS : kind.type == Boolean.class ? FLAGS : WORDS;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private record Table(List<String> header, List<List<String>> rows, boolean isJson) {
        Report validate(Contract<Row> contract) {
            ReadOptions reading = ReadOptions.defaults()
                    .withSeparator(',')
                    .withHeaderLine(1)
                    .withDateOrder(ReadOptions.DateOrder.MDY);
            return contract.validate(
                    Source.of(new StringReader(text()), isJson ? "t.jsonl" : "t.csv")
                            .with(reading),
                    OPTIONS);
        }

        Table sample(Random random, Set<Long> rejected, int size) {
            List<List<String>> kept = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                if (!rejected.contains(row + 1L) && (size > 4 || random.nextBoolean()) && kept.size() < size) {
                    kept.add(rows.get(row));
                }
            }
            if (kept.isEmpty() || random.nextInt(3) == 0) {
                kept.add(rows.get(random.nextInt(rows.size())));
            }
            return new Table(header, kept, isJson);
        }

        String text() {
            StringBuilder text = new StringBuilder(isJson ? "" : String.join(",", header) + "\n");
            for (List<String> row : rows) {
                // A row of empty cells would be skipped, and shift the numbers of the rest.
                boolean blank = row.stream().allMatch(String::isBlank);
                text.append(IntStream.range(0, header.size())
                        .mapToObj(i -> isJson
                                ? '"' + header.get(i) + "\":" + json(row.get(i))
                                : blank ? "\"\"" : csv(row.get(i)))
                        .collect(Collectors.joining(",", isJson ? "{" : "", isJson ? "}\n" : "\n")));
            }
            return text.toString();
        }

        private static String csv(String cell) {
            return cell.startsWith("[") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
        }

        private static String json(String cell) {
            boolean isJson = cell.startsWith("\"")
                    || cell.startsWith("[")
                    || cell.equals("true")
                    || (NUMBERS.contains(cell) && !cell.equals("01") && !cell.equals("NaN"));
            return cell.isEmpty() ? "null" : isJson ? cell.replace("\n", "\\n") : '"' + cell + '"';
        }
    }
}
