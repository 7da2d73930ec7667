package dev.rowpact.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.diff.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractDiffTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachChangeBreaksThoseWhomItShouldAlsoAgainstASnapshot() throws IOException {
        List<String[]> cases = RecordCases.linesOf("diff-cases.txt").stream()
                .map(line -> line.split(" +\\| ", -1))
                .toList();
        Map<String, String> sources = new HashMap<>();
        for (int i = 0; i < cases.size(); i++) {
            sources.put("old" + i, cases.get(i)[1]);
            sources.put("new" + i, cases.get(i)[2]);
        }
        CompiledRecords records = RecordCases.compile(sources);
        return IntStream.range(0, cases.size())
                .mapToObj(i -> dynamicTest(String.join(" | ", cases.get(i)), () -> {
                    Contract<?> older = records.contract("old" + i + ".R");
                    Contract<?> newer = records.contract("new" + i + ".R");
                    String expected = cases.get(i)[0];
                    assertBreaks(ContractDiff.of(older, newer), expected, cases.get(i));
                    Contract<?> saved = Snapshot.read(
                            Files.writeString(folder.resolve(i + Snapshot.SUFFIX), Snapshot.write(older)));
                    assertThat(ContractDiff.of(saved, older).changes()).isEmpty();
                    assertBreaks(ContractDiff.of(saved, newer), expected, cases.get(i));
                }));
    }

    private static void assertBreaks(ContractDiff diff, String expected, String[] line) {
        String found = (diff.breaks(Side.PRODUCERS) ? "P" : "") + (diff.breaks(Side.CONSUMERS) ? "C" : "");
        assertThat(found.isEmpty() ? "-" : found)
                .as("%s | %s%n%s", line[1], line[2], diff)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "C | type: integer, constraints: {minimum: 1, maximum: 9} | type: number, constraints: {minimum: 0}",
                "C | type: string, constraints: {enum: [a], required: true} | type: string, constraints: {pattern: '[a-c]'}",
                "C | type: string, constraints: {pattern: '[ab]+'} | type: string, constraints: {pattern: '[a-c]+'}",
                "C | type: integer, constraints: {unique: true} | type: integer, missingValues: ['', NA], constraints: {unique: true}",
                "P | type: string, constraints: {required: true} | type: string, missingValues: ['', NA], constraints: {required: true}",
                "C | type: boolean, trueValues: [y] | type: boolean, trueValues: [y, j]",
                "PC | type: date | type: date, format: '%d/%m/%Y'",
                "C | type: date | type: any"
            })
    void tableSchemasKeepTheirOwnMeaning(String expected, String before, String after) throws IOException {
        assertDocuments(expected, "fields: [{name: a, %s}]", before, after);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C | values_to_be_between, kwargs: {column: a, min_value: 1, max_value: 9} | values_to_be_between, kwargs: {column: a, min_value: 0, mostly: 0.9}",
                "P | mean_to_be_between, kwargs: {column: a, min_value: 1} | mean_to_be_between, kwargs: {column: a, min_value: 1, strict_min: true}",
                "C | values_to_be_in_set, kwargs: {column: a, value_set: [x]} | values_to_be_in_set, kwargs: {column: a, value_set: [x, y]}",
                "P | values_to_not_be_in_set, kwargs: {column: a, value_set: [x]} | values_to_not_be_in_set, kwargs: {column: a, value_set: [x, y]}",
                "PC | values_to_not_be_null, kwargs: {column: a_b} | values_to_not_be_null, kwargs: {column: aB}",
                "PC | values_to_match_regex, kwargs: {column: a, regex: x} | values_to_match_regex, kwargs: {column: a, regex: y}",
                "PC | values_to_be_null, kwargs: {column: a, row_condition: a > 1} | values_to_be_null, kwargs: {column: a, row_condition: a < 1}"
            })
    void expectationsAreComparedByTheirArguments(String expected, String before, String after) throws IOException {
        assertDocuments(expected, "name: s\nexpectations: [{type: expect_column_%s}]", before, after);
    }

    @Test
    void aSnapshotOfALaterVersionIsRefused() throws IOException {
        String text = Snapshot.write(Documents.parse("fields: [{name: a}]"));
        Path file = Files.writeString(folder.resolve("a.json"), text.replaceFirst("(rowpactSnapshot\\D+)1", "$12"));

        assertThatThrownBy(() -> Snapshot.read(file)).hasMessageContaining("snapshot of version 2");
    }

    private void assertDocuments(String expected, String frame, String before, String after) throws IOException {
        Contract<?> older = Documents.parse(frame.formatted(before));
        Contract<?> newer = Documents.parse(frame.formatted(after));
        Contract<?> saved = Snapshot.read(Files.writeString(folder.resolve("saved.json"), Snapshot.write(older)));
        String[] line = {expected, before, after};
        assertBreaks(ContractDiff.of(older, newer), expected, line);
        assertBreaks(ContractDiff.of(saved, newer), expected, line);
        assertThat(ContractDiff.of(saved, older).changes()).isEmpty();
    }
}
