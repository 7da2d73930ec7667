package dev.rowpact.cli.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractCacheTest {
    @TempDir
    Path folder;

    @Test
    void aRequestNeverGetsTheEntryOfAnotherWithTheSameHash() {
        ContractCache cache = new ContractCache(folder.resolve("cache"));
        assertThat("Aa".hashCode()).isEqualTo("BB".hashCode());
        cache.store("Aa", new Compiled("First", Map.of(), Map.of()));
        assertThat(cache.find("Aa").contractClass()).isEqualTo("First");
        assertThat(cache.find("BB")).isNull();
    }

    @Test
    void aChangeToOneByteOfALargeSourceIsNoticed() throws IOException {
        ContractCache cache = new ContractCache(folder.resolve("cache"));
        byte[] bytes = new byte[200_000];
        new Random(1).nextBytes(bytes);
        Path source = Files.write(folder.resolve("Large.java"), bytes);
        cache.store("request", new Compiled("Large", Map.of(), Map.of(source.toString(), Fingerprints.of(bytes))));
        assertThat(cache.find("request")).isNotNull();

        bytes[bytes.length - 1]++;
        Files.write(source, bytes);
        assertThat(cache.find("request")).isNull();
    }
}
