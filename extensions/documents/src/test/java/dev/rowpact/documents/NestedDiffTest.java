package dev.rowpact.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.internal.diff.Snapshot;
import dev.rowpact.documents.internal.frictionless.Snapshots;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the property test does not draw: nested data and Java code. The contracts' own verdicts are the oracle. */
class NestedDiffTest {
    /** The values of the column a, a table on each line, with a space between rows. */
    private static final String CELLS = """
            null
            "x"
            []
            [1]
            [0]
            [null]
            ["NA"]
            ["x"]
            [1.5]
            [1,1]
            [1,0]
            [1,null]
            [0,null,null]
            ["NA","NA"]
            ["1","01"]
            [1,2] [2,1]
            [1] [null]
            ["1"] ["01"]
            ["NA"] [null]
            [[1,2],[2,1]]
            [[1,1]]
            {}
            {"1":1,"01":2}
            {"NA":1}
            {"x":1}
            {"X":1}
            {"x":0}
            {"x":2}
            {"x":null}
            {"x":"NA"}
            {"x":"s"}
            {"y":1}
            {"x":1,"y":1}
            {"x":1,"y":2}
            {"x":1,"y":"s"}
            {"x":1} {"x":1}
            {"x":1} {"x":2}
            {"x":1,"y":1} {"x":1,"y":2}
            [{"x":1}]
            [{"x":1},{"x":2}]
            [{"x":1},{"x":0}]
            [{"x":1},{}]
            [{"x":1,"y":1},{"x":1,"y":2}]
            """;

    private static final List<String> TABLES = Stream.concat(
                    CELLS.lines()
                            .map(line -> Stream.of(line.split(" ", -1))
                                    .map(cell -> "{\"a\":" + cell + "}\n")
                                    .collect(Collectors.joining())),
                    Stream.of(
                            "{\"a\":[0],\"b\":null}",
                            "{\"a\":[0],\"b\":1}",
                            "{\"b\":1}",
                            "{\"b\":\"NA\"}",
                            "{\"b\":1,\"c\":null}",
                            "{\"b\":1,\"c\":\"NA\"}",
                            "{\"b\":1,\"c\":2}"))
            .toList();

    @Test
    void aChangeThatIsCalledSafeRejectsNoTableThatPassedAlsoBetweenSnapshots() throws IOException {
        List<String> cases = RecordCases.linesOf("diff-nested.txt");
        CompiledRecords records = RecordCases.compile(
                IntStream.range(0, cases.size()).boxed().collect(Collectors.toMap(i -> "p" + i, cases::get)));
        List<Contract<?>> contracts = IntStream.range(0, cases.size())
                .<Contract<?>>mapToObj(i -> records.contract("p" + i + ".R"))
                .toList();
        List<BitSet> passed = contracts.stream().map(NestedDiffTest::passedBy).toList();

        assertSafeChangesKeepTables(cases, contracts, passed);
        assertSafeChangesKeepTables(
                cases,
                contracts.stream()
                        .<Contract<?>>map(contract -> Snapshots.parse(contract.name(), Snapshot.write(contract)))
                        .toList(),
                passed);
    }

    private static void assertSafeChangesKeepTables(
            List<String> cases, List<Contract<?>> contracts, List<BitSet> passed) {
        List<String> wrong = new ArrayList<>();
        int safe = 0;
        for (int one = 0; one < cases.size(); one++) {
            for (int other = 0; other < one; other++) {
                ContractDiff diff = ContractDiff.of(contracts.get(one), contracts.get(other));
                for (Side side : Side.values()) {
                    int from = side == Side.PRODUCERS ? one : other;
                    int to = side == Side.PRODUCERS ? other : one;
                    if (!diff.breaks(side)) {
                        safe++;
                        passed.get(from).stream()
                                .filter(table -> !passed.get(to).get(table))
                                .limit(1)
                                .forEach(table -> wrong.add(
                                        "\n" + cases.get(from) + "\n" + cases.get(to) + "\n" + TABLES.get(table)));
                    }
                }
            }
        }

        assertThat(wrong).isEmpty();
        assertThat(safe).isGreaterThan(cases.size());
    }

    private static BitSet passedBy(Contract<?> contract) {
        BitSet passed = new BitSet();
        for (int table = 0; table < TABLES.size(); table++) {
            byte[] bytes = TABLES.get(table).getBytes(StandardCharsets.UTF_8);
            passed.set(
                    table,
                    contract.validate(
                                    Source.of(new ByteArrayInputStream(bytes), "table.jsonl"),
                                    ValidationOptions.defaults().withThreads(1))
                            .isValid());
        }
        return passed;
    }
}
