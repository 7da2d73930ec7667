package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class DocumentOptionsTest extends Commands {
    private static final String SUITE =
            "expectations: [{type: expect_column_values_to_not_be_null, kwargs: {column: a}}]";

    @Test
    void anOptionThatNoContractCanTakeIsRefused() throws IOException {
        Path record = write("T.java", IMPORTS + "@DataContract record T(int a) {}");
        Path schema = write("t.yaml", "fields: [{name: a, type: integer}]");
        Path data = write("t.csv", "a\n1\n");

        for (Result result : List.of(
                run("validate", "--contract", record, "--resource", "t", data),
                run("validate", "--contract", schema, "--parameter", "most=1", data),
                run("export", "--contract", record, "--to", "sql", "--parameter", "most=1"),
                run("diff", "--resource", "t", record, record))) {
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("no contract here is one");
        }
        assertThat(run("diff", "--resource", "t", record, schema).err()).isEmpty();
        assertThat(run("validate", "--contract", write("s.yaml", SUITE), "--parameter", "most=1", data)
                        .status())
                .isZero();
    }

    @Test
    void emptyRowsBetweenASheetsRowsAreDataToASuite() throws IOException {
        Path book = write("t.xlsx", "");
        String relation =
                "<Relationships><Relationship Id='r' Target='%s' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s'/></Relationships>";
        Map<String, String> parts = new TreeMap<>(
                Map.of(
                        "_rels/.rels",
                        relation.formatted("xl/workbook.xml", "officeDocument"),
                        "xl/_rels/workbook.xml.rels",
                        relation.formatted("sheet.xml", "worksheet"),
                        "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='s' r:id='r'/></sheets></workbook>",
                        "xl/sheet.xml",
                        "<worksheet><sheetData><row r='1'><c t='inlineStr'><is><t>a</t></is></c></row><row r='4'><c><v>1</v></c></row><row r='5'/></sheetData></worksheet>"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }

        assertThat(run("validate", "--contract", write("s.yaml", SUITE), book).out())
                .contains("t.xlsx:2: a", "t.xlsx:3: a", "2 violations in 2 of 3 rows");
    }

    @Test
    void validRowsSpellANullAsTheSchemaDoes() throws IOException {
        Path schema = write("t.yaml", "{fields: [{name: a, type: integer}, {name: b}], missingValues: ['-']}");
        Path valid = write("valid.csv", "");

        run("validate", "--contract", schema, "--valid-out", valid, write("t.csv", "a,b\n-,\n1,-\n"));

        assertThat(valid).hasContent("a,b\n-,\n1,-\n");
    }

    @Test
    void aSuiteSaysThatItCorrectsNothing() throws IOException {
        assertThat(run("validate", "--contract", write("s.yaml", SUITE), "--fix", write("t.csv", "a\n1\n"))
                        .out())
                .contains("corrections do not apply to columns without a type");
    }
}
