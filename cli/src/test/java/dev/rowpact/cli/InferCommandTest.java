package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InferCommandTest extends Commands {
    @Test
    void aRecordFromStandardInputValidatesItsDataInAnyFormat() throws IOException {
        standardInput = "id,day,price\n1,2024-01-31,2.5\n2,2024-02-01,\n";
        Path data = write("data.csv", standardInput);
        Path lines = folder.resolve("sale.jsonl");

        Result result = run("infer", "-", "-c", "Sale", "-v");

        assertThat(result.out()).contains("public record Sale(int id, @NotNull LocalDate day, Double price) {}");
        assertThat(result.err()).contains("price: Double, since", "1 of 2 are null");
        assertThat(validate(write("any-name.java", result.out()), data, "--valid-out", lines)
                        .status())
                .isZero();
        assertThat(run("infer", lines).out()).isEqualTo(result.out().replace("stdin", "sale.jsonl"));
    }

    @Test
    void aRecordWithNestedRecordsValidatesFromAFileOfAnyName() throws IOException {
        Path data = write("data.jsonl", "{\"address\": {\"zip\": 1}}");

        assertThat(validate(write("contract.java", run("infer", data).out()), data)
                        .status())
                .isZero();
    }

    @Test
    void optionsThatTheContractCannotHoldAreMentioned() throws IOException {
        Path data = write("data.csv", "day\n01/02/2024\n2024-03-04\n");

        assertThat(run("infer", data, "--date-order", "mdy").err()).contains("give validate the same");
        assertThat(run("infer", data).err()).doesNotContain("give validate the same");
    }

    @Test
    void theOutputFileNamesTheRecordAndItsPackage() throws IOException {
        Path data = write("data.csv", "n\n1\n5\n");
        Path record = write("src/main/java/my/shop/Order.java", "");
        Path page = folder.resolve("page.html");

        assertThat(run("infer", data, "-o", record, "--html", page).status()).isZero();
        assertThat(record).content().startsWith("package my.shop;").contains("public record Order(@Between(");
        assertThat(page).content().contains("<h3>n <span>int</span></h3>");
        assertThat(run("infer", data, "-o", record, "-c", "Other").status()).isZero();
        assertThat(record).content().contains("\nrecord Other(");
        assertThat(run("infer", data, "-o", data).err()).contains("an output may never be an input");
        assertThat(run("infer", data, "-c", "class").status()).isEqualTo(2);
    }

    @Test
    void aWideFileGetsADocumentBesideTheRecordAndReplacesNone() throws IOException {
        Path data = write(
                "wide.csv",
                IntStream.range(0, 300).mapToObj(i -> "c" + i).collect(Collectors.joining(",")) + "\n1"
                        + ",1".repeat(299));

        assertThat(run("infer", data, "-o", folder.resolve("Wide.java")).err())
                .contains("300 columns", "writing Wide.json");
        assertThat(folder.resolve("Wide.java")).doesNotExist();
        assertThat(validate(folder.resolve("Wide.json"), data).status()).isZero();
        assertThat(run("infer", data, "-o", folder.resolve("Wide.java")).err()).contains("Wide.json exists");
    }

    @Test
    void brokenDataStillGivesARecordAndExitsWithOne() throws IOException {
        Result result = run("infer", write("t.csv", "a,b\n1,2\n3\n4,5\n"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("(int a, int b)");
        assertThat(result.err()).contains("broken", "t.csv:3");
    }

    @Test
    void aSheetKeepsItsShownZerosAndItsStoredNumbers() throws IOException {
        Path book = Files.write(folder.resolve("book.xlsx"), Workbooks.ofRows("""
                        <row><c t='str'><v>zip</v></c><c t='str'><v>share</v></c></row>
                        <row><c s='1'><v>123</v></c><c s='2'><v>0.285</v></c></row>
                        <row><c s='1'><v>98765</v></c><c t='e'><v>#DIV/0!</v></c></row>"""));

        Result result = run("infer", book);

        assertThat(result.out())
                .as(result.err())
                .contains("(@NotNull String zip, @NullTokens(\"#DIV/0!\") Double share)");
        assertThat(result.err()).contains("error cells #DIV/0!");
        assertThat(result.status()).isZero();
    }
}
