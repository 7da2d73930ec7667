package dev.rowpact.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractPageTest {
    @Test
    void itDocumentsEachColumnAndTheRulesOfTheTable(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("parcel.html"), ContractPage.render(ParcelContract.INSTANCE));
        String html = Files.readString(folder.resolve("parcel.html"));

        assertThat(html).contains("<strong>left</strong>", "<em>kilograms</em>", "<code>depot</code>");
        assertThat(Parcels.words(html))
                .containsSubsequence(
                        "Parcel Version 2",
                        "6 columns",
                        "country String one of DE, FR owner: routing",
                        "weight int",
                        "between 1 and 30",
                        "not null in at least 90%",
                        "at most 4 characters Warning",
                        "recipient String sensitive",
                        "sent LocalDate written as dd/MM/yyyy may be absent",
                        "remark String default none",
                        "no rules",
                        "at least 2 rows");
    }
}
