package dev.rowpact.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** A committed list of facts, one on a line. None may go, and a new one must be listed, since it is then a promise too. */
record Promises(Path file) {
    void assertKept(Collection<String> facts) throws IOException {
        Set<String> promised = new TreeSet<>(Files.readAllLines(file));
        assertThat(promised.stream().filter(promise -> !facts.contains(promise)))
                .as("what %s promises and is gone or changed; see docs/compatibility.md", file)
                .isEmpty();
        if (Boolean.getBoolean("rowpact.promise")) {
            promised.addAll(facts);
            Files.writeString(file, String.join("\n", promised) + "\n");
        }
        assertThat(facts.stream().filter(fact -> !promised.contains(fact)))
                .as("what is new; hide it, or add it to %s with -Drowpact.promise", file)
                .isEmpty();
    }
}
