package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Unique;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ThreadsTest extends Tables {
    private static final Contract<Entry> ENTRY = ThreadsTest_EntryContract.INSTANCE;
    private static final List<String> ODD_NOTES = List.of(
            "\"two\nlines\"",
            "\"1,2,2024-01-01,x\n2,3,2024-01-01,y\n3,4,2024-01-01,z\"",
            "\"say \"\"hi\"\"\"",
            "\"\n\"",
            "\",\n,\"",
            "6\" nail",
            "\"never closed",
            "\"closed\"late",
            " \"spaced\" ",
            " padded ",
            "Zoë",
            "a,b",
            "\"\"");

    @DataContract
    record Entry(
            @Unique long id,
            @Between(min = 0, max = 990) Double amount,
            @Increasing LocalDate day,
            @Length(max = 8) String note) {}

    /** The first 10,000 rows are read ahead to settle spellings, so most of these are scanned in parallel. */
    private Source messy(Random random) {
        StringBuilder text = new StringBuilder("id,amount,day,note\n");
        int rarity = 3 << random.nextInt(9);
        String lineEnd = List.of("\n", "\r\n", "\n", "\r").get(random.nextInt(4));
        for (int row = 0; row < 24_000; row++) {
            boolean odd = row > 11_000 && random.nextInt(rarity) == 0;
            text.append(odd ? row / 2 + ".0" : row)
                    .append(',')
                    .append(odd && random.nextBoolean() ? " x" : random.nextInt(1_000))
                    .append(',')
                    .append(LocalDate.ofEpochDay(row / 10 - random.nextInt(100) / 99))
                    .append(',')
                    .append(odd ? ODD_NOTES.get(random.nextInt(ODD_NOTES.size())) : "plain")
                    .append(lineEnd.repeat(odd ? 1 + random.nextInt(2) : 1));
        }
        return csv(text.toString());
    }

    @Test
    void aReportIsTheSameByteForByteOnAnyThreadsAndBlocks() {
        Random random = new Random(11);
        for (int file = 0; file < 12; file++) {
            Source source = messy(random);
            ValidationOptions options = List.of(
                            ALL,
                            ALL.withKeep(3),
                            ALL.withRowLimit(10_900 + random.nextInt(400)),
                            ALL.withStopAfter(200 + random.nextInt(40)))
                    .get(file % 4);
            String expected = ENTRY.validate(source, options).toJson();
            for (int run = 0; run < 4; run++) {
                int threads = 1 + random.nextInt(6);
                int blockRows = 1 + random.nextInt(8 << random.nextInt(12));
                assertThat(ENTRY.validate(source, options.withThreads(threads).withBlockRows(blockRows))
                                .toJson())
                        .as("file %d on %d threads in blocks of %d", file, threads, blockRows)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    @Timeout(60)
    void anExecutorIsUsedAndMayBeBusyDirectOrShutDown() throws Exception {
        Source source = messy(new Random(12));
        String expected = ENTRY.validate(source).toJson();
        ExecutorService pool = Executors.newSingleThreadExecutor();
        AtomicInteger tasks = new AtomicInteger();
        Executor counting = task -> {
            tasks.incrementAndGet();
            pool.execute(task);
        };

        assertThat(on(counting, source)).isEqualTo(expected);
        assertThat(tasks.get()).isPositive();
        assertThat(pool.submit(() -> on(pool, source)).get()).isEqualTo(expected);
        assertThat(on(Runnable::run, source)).isEqualTo(expected);
        assertThat(pool.isShutdown()).isFalse();
        pool.shutdown();
        assertThat(on(pool, source)).isEqualTo(expected);
    }

    private static String on(Executor executor, Source source) {
        return ENTRY.validate(source, ValidationOptions.defaults().withExecutor(executor, 3))
                .toJson();
    }
}
