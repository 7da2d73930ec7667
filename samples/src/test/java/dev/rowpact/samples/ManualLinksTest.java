package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualLinksTest {
    @ParameterizedTest
    @MethodSource("dev.rowpact.samples.Page#all")
    void everyLinkLeadsToAFileAndItsHeading(Page page) throws IOException {
        for (String link : page.links()) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            assertThat(target).as("%s in %s", link, page).exists();
            if (parts.length > 1) {
                assertThat(Page.of(target).anchors()).as("%s in %s", link, page).contains(parts[1]);
            }
        }
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        assertThat(Page.of(Path.of("README.md")).links())
                .containsAll(Page.all().stream()
                        .skip(1)
                        .map(page -> "docs/" + page.name() + ".md")
                        .toList());
    }
}
