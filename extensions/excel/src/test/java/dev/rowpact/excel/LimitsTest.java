package dev.rowpact.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in a heap of 256 MB, which the pom sets. */
@Timeout(60)
class LimitsTest {
    private static final String ROWS = "<worksheet><sheetData>";
    private static final String END = "</sheetData></worksheet>";
    private static final String MEGABYTE = "x".repeat(1 << 20);
    private static final ReadOptions ANY_RATIO = ReadOptions.defaults().withMaxInflateRatio(1_000_000);

    @TempDir
    Path folder;

    @Test
    void aSheetThatInflatesTooFarIsRefusedUntilTheLimitIsRaised() throws IOException {
        String spaces = " ".repeat(1 << 20);
        Path file = new Xlsx("").write(folder, Xlsx.SHEET, ROWS, 40, i -> spaces, END);
        assertThatThrownBy(() -> Grid.read(file)).hasMessageContaining("--max-inflate-ratio");
        assertThat(Grid.read(file, ANY_RATIO).values).isEmpty();
    }

    @Test
    void tooManySharedStringsAreRefused() throws IOException {
        Path file = new Xlsx("")
                .write(folder, "xl/sharedStrings.xml", "<sst>", 135, i -> "<si><t>" + MEGABYTE + "</t></si>", "</sst>");
        assertThatThrownBy(() -> Grid.read(file, ANY_RATIO)).hasMessageContaining("--max-inflated-bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<row><c><v>Ж", "<row><c><v><![CDATA[Ж", "<row r='", "<!--"})
    void aHugePieceIsRefusedBeforeItFillsTheHeap(String start) throws IOException {
        Path file = new Xlsx("").write(folder, Xlsx.SHEET, ROWS + start, 30, i -> MEGABYTE, "");
        assertThatThrownBy(() -> Grid.read(file)).hasMessageContaining("--max-row-bytes");
    }

    @Test
    void aSharedStringCountsEachTimeItIsUsed() {
        String strings = "<si><t>" + MEGABYTE + "</t></si>";
        String cell = "<c t='s'><v>0</v></c>";
        assertThatThrownBy(() ->
                        Grid.read(Xlsx.row(cell.repeat(21)).strings(strings).write(folder)))
                .hasMessageContaining("--max-row-bytes");
        assertThatThrownBy(() -> Grid.read(new Xlsx(("<row>" + cell + "</row>").repeat(99))
                        .strings(strings)
                        .write(folder)))
                .hasMessageContaining("--max-inflate-ratio");
    }

    @Test
    void endlessNestingAndEndlessNamesAreRefused() {
        assertThatThrownBy(() -> Grid.read(new Xlsx("").write(folder, Xlsx.SHEET, "<worksheet>", 999, i -> "<a>", "")))
                .hasMessageContaining("--max-depth");
        assertThatThrownBy(() -> Grid.read(
                        new Xlsx("").write(folder, Xlsx.SHEET, "<worksheet>", 20_000, i -> "<a" + i + "/>", "")))
                .hasMessageContaining("kinds of markup");
    }
}
