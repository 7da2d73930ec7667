package dev.rowpact.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedSourcesTest {
    @TempDir
    Path folder;

    @Test
    void anExecutionTouchesOnlyItsOwnFiles() throws IOException {
        Path own = Files.writeString(folder.resolve("Own.java"), "class Own {}");
        new GeneratedSources(folder, "one").replaceAll(Map.of("a.A", "record A() {}"));
        new GeneratedSources(folder, "two").replaceAll(Map.of("a.B", "record B() {}"));
        new GeneratedSources(folder, "one").replaceAll(Map.of("a.C", "record C() {}"));

        assertThat(folder.resolve("a").toFile().list()).containsExactlyInAnyOrder("B.java", "C.java");
        assertThatThrownBy(() -> new GeneratedSources(folder, "one").replaceAll(Map.of("Own", "")))
                .hasMessageContaining("would be overwritten");
        assertThat(own).hasContent("class Own {}");
    }
}
