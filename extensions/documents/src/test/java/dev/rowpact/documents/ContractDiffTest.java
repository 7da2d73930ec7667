package dev.rowpact.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.rowpact.Contract;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractDiffTest {
    private static final String IMPORTS =
            "import dev.rowpact.annotations.*; import java.math.*; import java.time.*; import java.util.*; ";
    private static final String OWN_RULE = """
            @dev.rowpact.annotations.CheckedBy(Multiple.Of.class)
            public @interface Multiple {
                int value();
                record Of(int value) implements dev.rowpact.ValueCheck<Integer> {
                    @Override public boolean test(Integer n) { return n % value == 0; }
                }
            }
            """;

    @TestFactory
    Stream<DynamicTest> eachChangeBreaksThoseWhomItShouldAlsoAgainstASnapshot() throws IOException {
        List<String[]> cases;
        try (InputStream in = ContractDiffTest.class.getResourceAsStream("diff-cases.txt")) {
            cases = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.split(" +\\| ", -1))
                    .toList();
        }
        Map<String, String> sources = new HashMap<>(Map.of("own.Multiple", "package own; " + OWN_RULE));
        for (int i = 0; i < cases.size(); i++) {
            sources.put("old" + i + ".R", source("old" + i, cases.get(i)[1]));
            sources.put("new" + i + ".R", source("new" + i, cases.get(i)[2]));
        }
        CompiledRecords records = new CompiledRecords(sources, "-Xlint:all,-path,-processing");
        return IntStream.range(0, cases.size())
                .mapToObj(i -> dynamicTest(String.join(" | ", cases.get(i)), () -> {
                    Contract<?> older = records.contract("old" + i + ".R");
                    Contract<?> newer = records.contract("new" + i + ".R");
                    String expected = cases.get(i)[0];
                    assertBreaks(ContractDiff.of(older, newer), expected, cases.get(i));
                    // SNAP
                }));
    }

    private static void assertBreaks(ContractDiff diff, String expected, String[] line) {
        String found = (diff.breaks(Side.PRODUCERS) ? "P" : "") + (diff.breaks(Side.CONSUMERS) ? "C" : "");
        assertThat(found.isEmpty() ? "-" : found)
                .as("%s | %s%n%s", line[1], line[2], diff)
                .isEqualTo(expected);
    }

    private static String source(String inPackage, String record) {
        String whole = record.matches("(.* )?R\\(.*") ? record : "R(" + record + ") {}";
        whole = whole.replaceFirst("^! ", "@DataContract(extraColumns = ExtraColumns.REJECT) ");
        whole = (whole.startsWith("@DataContract") ? "" : "@DataContract ")
                + whole.replaceFirst("R\\(", "public record R(").replace("{ R {", "{ public R {");
        return "package " + inPackage + "; import own.*; " + IMPORTS + whole;
    }
}
