package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Format;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Unique;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class SplitTest extends Tables {
    @DataContract
    record Row(
            @Unique int id,

            @ColumnName("Full Name") @Length(max = 3, severity = Severity.WARNING)
            String name,

            @Format("dd/MM/yyyy") LocalDate day,
            @Default("1.50") @Between(min = 0) BigDecimal price) {}

    private static final Contract<Row> ROWS = SplitTest_RowContract.INSTANCE;
    private static final String DATA = """
            id,full name,day,price,extra
            01,"=a, b ",31/01/2024,,x
            1,=1+1,bad,-2.0,y
            2,"open
            3,,,7,
            """;

    private String split(Source source, boolean valid, String name) throws IOException {
        Path file = folder.resolve(name);
        ROWS.validate(
                source,
                valid ? ALL.withKeep(0).withValidOut(file) : ALL.withKeep(0).withRejectedOut(file));
        try (InputStream in =
                name.endsWith(".gz") ? new GZIPInputStream(Files.newInputStream(file)) : Files.newInputStream(file)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void validRowsHaveTheContractsNamesAndUnchangedValues() throws IOException {
        assertThat(split(csv(DATA), true, "v.jsonl.gz")).isEqualTo("""
                {"id":1,"Full Name":"=a, b ","day":"2024-01-31","price":1.50}
                {"id":3,"Full Name":null,"day":null,"price":7}
                """);
        assertThat(split(csv(DATA), true, "v.csv"))
                .isEqualTo("id,Full Name,day,price,extra\n1,\"=a, b \",31/01/2024,1.50,x\n3,,,7,\n");
        assertThat(split(csv(DATA), true, "v.tsv")).startsWith("id\tFull Name\t");
        assertThat(records(ROWS, Source.of(folder.resolve("v.tsv")))).isEqualTo(records(ROWS, DATA));
    }

    @Test
    void rejectedRowsKeepTheirCellsAndGainTheirLineAndReasons() throws IOException {
        assertThat(split(csv(DATA), false, "r.csv")).isEqualTo("""
                id,full name,day,price,extra,_row,_line,_reasons,_text
                1,'=1+1,bad,-2.0,y,2,3,"id: 1 already appears in row 1; day: ""bad"" is not a date in the format dd/MM/yyyy; price: -2.0 is not at least 0",
                ,,,,,3,4,a quote is never closed,"2,""open"
                """);
        Source json = file(
                "in.jsonl",
                "{\"id\": 1, \"Full Name\": \"=x\", \"day\": null, \"price\": -1.0e0, \"more\": {\"a\": [1.10]}}\nnope\n"
                        .getBytes(UTF_8));
        assertThat(split(json, false, "r.jsonl").lines().toList())
                .hasSize(2)
                .first()
                .isEqualTo(
                        "{\"_row\":1,\"_line\":1,\"_reasons\":[\"price: -1.0e0 is not at least 0\"],\"id\":1,\"Full Name\":\"=x\",\"day\":null,\"price\":-1.0e0,\"more\":{\"a\":[1.10]}}");
        assertThat(split(csv("id,day\n1,\n"), false, "all.csv")).contains("1,,1,2,Full Name: the column is missing");
    }

    @Test
    void everyRowLandsInExactlyOneOutputInOrder() throws IOException {
        Random random = new Random(11);
        int[] prices = random.ints(60_000, -1, 9).toArray();
        Source source = csv(IntStream.range(0, prices.length)
                .mapToObj(id -> id + ",,," + prices[id] + "\n")
                .collect(joining("", "id,full name,day,price\n", "")));
        ROWS.validate(
                source,
                ALL.withThreads(3).withValidOut(folder.resolve("v.csv")).withRejectedOut(folder.resolve("r.csv")));

        for (String name : List.of("v.csv", "r.csv")) {
            assertThat(Files.readAllLines(folder.resolve(name)).stream()
                            .skip(1)
                            .map(line -> Integer.parseInt(line.substring(0, line.indexOf(','))))
                            .toList())
                    .isEqualTo(IntStream.range(0, prices.length)
                            .filter(id -> (prices[id] >= 0) == name.equals("v.csv"))
                            .boxed()
                            .toList());
        }
    }

    @Test
    void aRunThatFailsLeavesTheOldOutputAndNothingElse() throws IOException {
        byte[] whole = OtherSourcesTest.gzip(IntStream.range(0, 200_000)
                .mapToObj(id -> id + ",,,\n")
                .collect(joining("", "id,full name,day,price\n", "")));
        Source cut = file("cut.csv.gz", Arrays.copyOf(whole, whole.length - 9));
        Path old = Files.writeString(folder.resolve("v.csv"), "old");

        assertThatThrownBy(() -> ROWS.validate(cut, ALL.withValidOut(old).withRejectedOut(folder.resolve("r.csv"))))
                .isInstanceOf(SourceException.class);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cut.csv.gz", "v.csv");
    }

    @Test
    void anOutputThatCannotWorkIsRefusedBeforeAnythingIsWritten() throws IOException {
        Source source = csv(DATA);
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("data.csv"));
        Path out = folder.resolve("out.csv");

        assertThatThrownBy(() -> ROWS.validate(source, ALL.withValidOut(link)))
                .hasMessageEndingWith("an output may never be an input");
        assertThatThrownBy(
                        () -> ROWS.validate(source, ALL.withValidOut(out).withRejectedOut(folder.resolve("./out.csv"))))
                .hasMessageContaining("each output needs a file of its own");
        assertThatThrownBy(() -> ROWS.validate(source, ALL.withRejectedOut(folder.resolve("out.parquet"))))
                .hasMessageContaining("must end in .csv");
        assertThatThrownBy(() -> ROWS.validate(source, ALL.withValidOut(folder.resolve("no/out.csv"))))
                .hasMessageContaining("folder does not exist");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data.csv", "link.csv");
    }
}
