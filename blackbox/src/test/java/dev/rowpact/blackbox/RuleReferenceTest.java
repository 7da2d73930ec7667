package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RuleReferenceTest {
    private static final Pattern DECLARATION = Pattern.compile("public @interface (\\w+)");

    @Test
    void theReferencePageNamesEveryAnnotation() throws IOException {
        List<String> annotations = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("../annotations/src/main/java"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                DECLARATION.matcher(Files.readString(file)).results().forEach(found -> annotations.add(found.group(1)));
            }
        }
        String page = Files.readString(Path.of("../docs/rules.md"));

        assertThat(annotations).contains("Not", "NotNull");
        assertThat(annotations)
                .filteredOn(name ->
                        !Pattern.compile("@" + name + "\\b").matcher(page).find())
                .as("annotations that docs/rules.md does not name")
                .isEmpty();
    }
}
