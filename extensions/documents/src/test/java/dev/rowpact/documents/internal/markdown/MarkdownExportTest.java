package dev.rowpact.documents.internal.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

public class MarkdownExportTest {
    /** Things on a shelf. */
    @DataContract(version = "1.2", extraColumns = ExtraColumns.REJECT)
    @Compare("low <= high")
    record Shelf(
            @ColumnName("the_low") int low,

            @Positive(mostly = 0.95, severity = Severity.WARNING) @MayBeAbsent
            Integer high,

            List<@NotBlank String> tags) {}

    @DataContract(name = "1. <img src=x> *a* [b](c) _d_ `e` &amp; #")
    record Marked(@ColumnName("a|b\n# c") @Matches("\\d<b>") String text) {}

    @Test
    void aPageHasEveryColumnAndRule() {
        assertThat(Export.of(MarkdownExportTest_ShelfContract.INSTANCE, ExportTarget.MARKDOWN)
                        .text())
                .isEqualTo("""
                # Shelf

                Version 1.2

                Things on a shelf.

                | Column | Type | Rules | Description |
                |---|---|---|---|
                | the_low | int | not null |  |
                | high | int, may be absent | positive (a warning; in at least 95% of rows) |  |
                | tags | List |  |  |

                - low \\<= high
                - No other columns are allowed.

                ## tags: List

                | Column | Type | Rules | Description |
                |---|---|---|---|
                | item | String | not blank |  |
                """);
    }

    @Test
    void usersTextStaysText() {
        String page = Export.of(MarkdownExportTest_MarkedContract.INSTANCE, ExportTarget.MARKDOWN)
                .text();
        assertThat(HtmlRenderer.builder()
                        .build()
                        .render(Parser.builder().build().parse(page)))
                .startsWith("<h1>1. &lt;img src=x&gt; *a* [b](c) _d_ `e` &amp;amp; #</h1>")
                .contains("matches \\d&lt;b&gt;");
        assertThat(page).contains("| a\\|b \\# c |");
    }
}
