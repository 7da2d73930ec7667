package dev.rowpact.documents.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.documents.DocumentException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class TreesTest {
    @Test
    void yamlKeepsNorwayAndDatesAsText() {
        assertThat(Trees.parse("a.yaml", "[NO, on, 2020-01-01, 1:30, True, 0x1F, ~, '7', .inf]")
                        .plain())
                .isEqualTo(Arrays.asList(
                        "NO",
                        "on",
                        "2020-01-01",
                        "1:30",
                        true,
                        new BigDecimal(31),
                        null,
                        "7",
                        Double.POSITIVE_INFINITY));
    }

    @Test
    void aliasesAndMergesAreExpanded() {
        assertThat(Trees.parse("a.yaml", "a: &base {x: p, y: q}\nb: {<<: *base, y: r}\n")
                        .plain())
                .isEqualTo(Map.of("a", Map.of("x", "p", "y", "q"), "b", Map.of("x", "p", "y", "r")));
    }

    @Test
    void aliasesCannotMultiplyWithoutEnd() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x]\n");
        for (int level = 1; level < 40; level++) {
            yaml.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
        }
        assertThatThrownBy(() -> Trees.parse("a.yaml", yaml.toString()))
                .hasMessageContaining("more than 200,000 values");
    }

    @Test
    void deepNestingIsRefusedInEveryForm() {
        Map<String, Object> loop = new HashMap<>();
        loop.put("self", loop);
        assertThatThrownBy(() -> Trees.of("map", loop)).hasMessageContaining("100 levels");
        assertThatThrownBy(() -> Trees.parse("a.json", "[".repeat(50_000))).hasMessageContaining("100 levels");
        assertThatThrownBy(() -> Trees.parse("a.yaml", "- ".repeat(50_000))).hasMessageContaining("100 levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.json | {"a": {"b": 1,\\n"b": 2}} | a.json:2: a.b: is given twice
            a.yaml | a: 1\\na: 2 | a.yaml:2: a: is given twice
            a.json | {"a": 1\\n"b"} | a.json:2: is not valid JSON
            a.json | {} {} | a.json:1: has more after
            a.yaml | a: !!java.io.File x | a.yaml:1: a: has the tag
            a.yaml | a: &a [*a] | a.yaml:1: a[0]: is the alias *a of nothing
            a.yaml | a: 1\\n---\\nb: 2 | a.yaml:3: has a second YAML document
            a.yaml | a: [1 | a.yaml:1: is not valid YAML
            a.yaml | '' | a.yaml: is empty
            """)
    void brokenTextIsRefusedAtItsPlace(String name, String text, String start) {
        assertThatThrownBy(() -> Trees.parse(name, text.replace("\\n", "\n")))
                .isInstanceOf(DocumentException.class)
                .hasMessageStartingWith(start);
    }
}
