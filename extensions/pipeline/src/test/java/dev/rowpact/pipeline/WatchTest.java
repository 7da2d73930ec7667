package dev.rowpact.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.pipeline.internal.storage.Folder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    @Test
    void aRunThatKeepsFailingIsRepeatedEverLessOften(@TempDir Path folder) {
        AtomicInteger looks = new AtomicInteger();
        List<Integer> attempts = new ArrayList<>();
        Watched land = new Watched(new Folder(folder), step -> {
            if (looks.incrementAndGet() == 100) {
                Thread.currentThread().interrupt();
            }
        });

        new Watch(
                        land,
                        false,
                        settled -> {
                            attempts.add(looks.get());
                            return new LandingResult(List.of(), List.of(), List.of("the alert was not sent"));
                        },
                        result -> {},
                        failure -> {})
                .untilInterrupted(Duration.ofMillis(1));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(attempts).containsExactly(1, 2, 5, 12, 27, 58, 90);
    }
}
