package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Unique;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The first 10,000 rows are read ahead on one thread, so the odd ones come later. */
class JsonLinesOnThreadsTest extends Tables {
    private static final Contract<Event> EVENT = JsonLinesOnThreadsTest_EventContract.INSTANCE;
    private static final String PLAIN = "{\"id\":#,\"note\":\"plain\"}";
    private static final List<String> ODD = List.of(
            "{\"note\":\"a\\tlong note\",\"id\":#}",
            "{\"ID\":#,\"extra#\":[1]}",
            "{\"id\":#,\"new#\":1}",
            "{\"id\":#,\"id\":#}",
            "{\"id\":7}",
            "{\"id\":\"#\"}",
            "{\"id\":0#}",
            "[#]",
            " ");

    @DataContract(extraColumns = ExtraColumns.REJECT, ordered = true)
    record Event(@Unique long id, @Length(max = 8) String note) {}

    private Source lines(Random random, List<String> odd) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 22_000; row++) {
            String line = row > 11_000 && random.nextInt(20) == 0 ? odd.get(random.nextInt(odd.size())) : PLAIN;
            text.append(line.replace("#", Integer.toString(row))).append('\n');
        }
        return file("events.jsonl", text.toString().getBytes(UTF_8));
    }

    @Test
    void aReportIsTheSameByteForByteOnAnyThreadsAndBlocksWhereverTheRunStops() {
        Random random = new Random(21);
        for (ValidationOptions options : List.of(ALL, ALL.withRowLimit(15_000), ALL.withStopAfter(100))) {
            Source source = lines(random, ODD);
            String expected = EVENT.validate(source, options).toJson();
            assertThat(expected).contains("the column \\\"new", "twice", "is not JSON", "already appears");
            for (int run = 0; run < 5; run++) {
                ValidationOptions divided =
                        options.withThreads(1 + random.nextInt(6)).withBlockRows(1 + random.nextInt(8 << (run * 2)));
                assertThat(EVENT.validate(source, divided).toJson()).isEqualTo(expected);
            }
        }
    }

    @Test
    void limitsHoldForLinesThatOtherThreadsParse() {
        ValidationOptions divided = ALL.withThreads(3).withBlockRows(100);
        Source manyKeys = lines(new Random(22), List.of("{\"id\":#,\"new#\":1}"))
                .with(ReadOptions.defaults().withMaxColumns(450));
        assertThatThrownBy(() -> EVENT.validate(manyKeys, divided))
                .isInstanceOf(SourceException.class)
                .hasMessageContainingAll("events.jsonl", "--max-columns");
        Source deep = lines(new Random(23), List.of("{\"id\":[[[[#]]]]}"))
                .with(ReadOptions.defaults().withMaxDepth(3));
        assertThatThrownBy(() -> EVENT.validate(deep, divided))
                .isInstanceOf(SourceException.class)
                .hasMessageContainingAll("events.jsonl", "--max-depth");
    }
}
