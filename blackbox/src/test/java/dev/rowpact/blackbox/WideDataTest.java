package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnsMatching;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Size;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WideDataTest extends Tables {
    @DataContract(extraColumns = ExtraColumns.REJECT)
    record Sample(
            String sample,
            @ColumnsMatching("G\\d+") @Size(min = 2) Map<String, @Between(min = 0) Double> genes) {}

    private static final Contract<Sample> SAMPLES = WideDataTest_SampleContract.INSTANCE;

    @Test
    void gatheredColumnsAreCheckedUnderTheirOwnNamesInEveryKindOfSource() {
        Source json = file(
                "a.jsonl",
                "{\"sample\": \"a\", \"G1\": 1.5, \"G2\": 2}\n{\"sample\": \"b\", \"G1\": -1, \"G2\": 0}\n"
                        .getBytes(UTF_8));
        Sample good = new Sample("a", Map.of("G1", 1.5, "G2", 2.0));

        for (Source source : List.of(csv("G1;sample;G2\n1,5;a;2\n-1;b;0\n"), json)) {
            assertThat(places(SAMPLES.validate(source, ALL.withValidOut(folder.resolve("out.jsonl")))))
                    .containsExactly("2 G1 between");
            assertThat(records(SAMPLES, source))
                    .containsExactly(good)
                    .isEqualTo(records(SAMPLES, Source.of(folder.resolve("out.jsonl"))));
        }
        assertThat(places(SAMPLES.validateRow(new Sample("b", Map.of("G1", -1.0, "G2", 0.0)))))
                .containsExactly("1 G1 between");
    }

    @Test
    void theirNumberIsCheckedAndNoneAtAllIsAMissingColumn() {
        assertThat(places(SAMPLES, "sample,G1,g2\na,1,2\n")).containsExactly("- g2 extra-column", "1 genes size");
        assertThat(places(SAMPLES, "sample\na\n")).containsExactly("- genes missing-column");
        assertThat(places(SAMPLES, "sample,G1,G1\na,1,2\n")).containsExactly("- G1 duplicate-column");
    }

    @DataContract
    record Named(
            int id, @ColumnsMatching(vocabulary = "genes") Map<@Length(max = 4) String, Integer> counts) {}

    @Test
    void aVocabularyCanChooseThemAndRulesCanJudgeTheirNames() {
        ValidationOptions options = ALL.withVocabulary("genes", Vocabulary.of("TP53", "BRCA1"));

        assertThat(places(WideDataTest_NamedContract.INSTANCE.validate(csv("id,TP53,BRCA1,note\n1,x,2,y\n"), options)))
                .containsExactly("1 TP53 type", "1 BRCA1 length");
    }

    @Test
    void sixtyThousandColumnsByAThousandRowsFitInThisModulesHeap() throws IOException {
        Path file = folder.resolve("wide.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.range(0, 60_000).mapToObj(gene -> ",G" + gene).collect(joining("", "sample", "\n")));
            String most = "s" + ",7".repeat(59_999);
            for (int row = 1; row <= 1_000; row++) {
                out.write(most + (row == 999 ? ",-1\n" : ",1\n"));
            }
        }
        assertThat(places(SAMPLES.validate(Source.of(file), ALL.withThreads(2))))
                .containsExactly("999 G59999 between");
    }
}
