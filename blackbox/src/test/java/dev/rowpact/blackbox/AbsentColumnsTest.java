package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Source;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.Positive;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AbsentColumnsTest {
    @DataContract
    record Noted(int id, @MayBeAbsent String note) {
        @Check
        static boolean hasNote(String note) {
            return note != null;
        }
    }

    private static List<Long> failingRows(String name, String data) {
        return AbsentColumnsTest_NotedContract.INSTANCE
                .validate(Source.of(new StringReader(data), name))
                .violations()
                .stream()
                .map(Violation::row)
                .toList();
    }

    @Test
    void aCheckOnAnAbsentColumnIsSkippedInEveryFormat() {
        assertThat(failingRows("a.csv", "id\n1\n")).isEmpty();
        assertThat(failingRows("a.jsonl", "{\"id\": 1}\n")).isEmpty();
    }

    @Test
    void aKeyThatALaterRowHasIsNullInTheEarlierOnes() {
        assertThat(failingRows("a.jsonl", "{\"id\": 1}\n{\"id\": 2, \"note\": \"x\"}\n"))
                .containsExactly(1L);
    }

    @DataContract
    record Sparse(@MayBeAbsent @Positive Integer n) {}

    @Test
    void dataWithNoneOfTheColumnsIsInvalidInEveryFormat() {
        Map.of("a.csv", "m\n1\n", "a.jsonl", "{\"m\": 1}\n", "a.json", "[{\"m\": 1}]")
                .forEach((name, data) -> assertThat(AbsentColumnsTest_SparseContract.INSTANCE
                                .validate(Source.of(new StringReader(data), name))
                                .violations())
                        .as(name)
                        .extracting(Violation::rule)
                        .containsExactly("missing-column"));
        String late = "{\"m\": 1}\n".repeat(20_000) + "{\"n\": 1}\n";
        assertThat(AbsentColumnsTest_SparseContract.INSTANCE
                        .validate(Source.of(new StringReader(late), "a.jsonl"))
                        .isValid())
                .isTrue();
    }
}
