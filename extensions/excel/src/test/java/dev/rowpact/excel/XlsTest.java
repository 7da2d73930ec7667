package dev.rowpact.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XlsTest {
    @TempDir
    Path folder;

    @Test
    void everyKindOfCellIsRead() throws IOException {
        Grid grid = Grid.read(Xls.write(folder, book -> {
            book.createSheet("Hidden");
            HSSFRow row = book.createSheet("Données").createRow(4);
            book.setSheetHidden(0, true);
            row.createCell(0).setCellValue(0.1 + 0.2);
            Xls.number(row, 1, 45292, "dd/mm/yyyy");
            Xls.number(row, 2, 123, "00000");
            row.createCell(3).setCellValue(true);
            row.createCell(4).setCellErrorValue(FormulaError.NA);
            row.createCell(5).setCellFormula("\"Łó\"&\"dź\"");
            row.createCell(6).setCellFormula("1/0");
            row.createCell(7).setCellFormula("1>2");
            row.createCell(8).setCellFormula("C5*2");
            row.createCell(9).setCellFormula("\"\"");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        }));
        assertThat(grid.values.values())
                .containsExactly(
                        new BigDecimal("0.3"),
                        LocalDate.of(2024, 1, 1),
                        new BigDecimal("123"),
                        true,
                        new Grid.Unreadable("#N/A"),
                        "Łódź",
                        new Grid.Unreadable("#DIV/0!"),
                        false,
                        new BigDecimal("246"));
        assertThat(grid.shown).containsEntry("B5", "01/01/2024").containsEntry("C5", "00123");
        assertThat(grid.notes).hasSize(2).first().asString().contains("read the sheet \"Données\"");
        assertThat(grid.notes)
                .as("for the formula whose result is empty")
                .last()
                .asString()
                .contains("placeholders");
    }

    @Test
    void stringsSurviveEveryRecordBoundaryInAFileOfManySectors() throws IOException {
        Random random = new Random(1);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < 2500; i++) {
            texts.add(i + (random.nextBoolean() ? "é" : "Ж😀").repeat(2 + random.nextInt(i % 2 == 0 ? 20 : 4000)));
        }
        Path file = Xls.write(folder, book -> {
            HSSFSheet sheet = book.createSheet();
            for (int i = 0; i < texts.size(); i++) {
                HSSFRichTextString text = new HSSFRichTextString(texts.get(i));
                text.applyFont(0, i % 3, (short) 1);
                sheet.createRow(i).createCell(0).setCellValue(text);
            }
        });
        assertThat(Files.size(file))
                .as("past what the header's own table reaches")
                .isGreaterThan(109 * 128 * 512);
        assertThat(List.copyOf(Grid.read(file).values.values())).isEqualTo(texts);
        assertThatThrownBy(() -> Grid.read(file, ReadOptions.defaults().withMaxInflatedBytes(1 << 20)))
                .hasMessageContaining("--max-inflated-bytes");
    }

    @Test
    void cellsStoredOutOfOrderAreSortedAndThoseOfChartsIgnored() throws IOException {
        // RK numbers from MS-XLS 2.5.217: an integer, an integer over 100, and the top of a double.
        String sheet = "7e020a00 0100 0000 0000 1e000000" + "bd001200 0000 0000 0000 e7c00000 0000 0000f03f 0100"
                + "09080400 00062000 7e020a00 0500 0000 0000 1e000000 0a000000";
        assertThat(Grid.read(biff("0006", "22000200 0100", sheet)).values)
                .isEqualTo(Map.of("A1", new BigDecimal("123.45"), "B1", BigDecimal.ONE, "A2", new BigDecimal("7")));
    }

    @Test
    void roundingALongIntegerIsNoted() throws IOException {
        Grid grid = Grid.read(
                Xls.write(folder, book -> Xls.number(book.createSheet().createRow(0), 0, 1234567890123456d, "0")));
        assertThat(grid.values).containsEntry("A1", new BigDecimal("1234567890123460"));
        assertThat(grid.notes).singleElement().asString().contains("15 digits");
    }

    @ParameterizedTest
    @CsvSource({"false, false, 0, true", "true, false, 2, false", "true, true, 2, true"})
    void resultsThatMayBePlaceholdersAreNoted(boolean calculated, boolean asks, BigDecimal value, boolean noted)
            throws IOException {
        Grid grid = Grid.read(Xls.write(folder, book -> {
            HSSFSheet sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellFormula("1+1");
            sheet.setForceFormulaRecalculation(asks);
            if (calculated) {
                book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            }
        }));
        assertThat(grid.values).containsEntry("A1", value);
        assertThat(grid.notes).hasSize(noted ? 1 : 0).allMatch(note -> note.contains("placeholders"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0600", "0602", "0604"})
    void aFormulaIsReadUnderEachOfItsRecordNumbers(String type) throws IOException {
        Path file = biff("0006", "", type + "1900 0000 0000 0000 0000000000001c40 0000 00000000 0300 1e0700");
        assertThat(Grid.read(file).values).containsEntry("A1", new BigDecimal("7"));
    }

    @Test
    void the1904SystemIsRead() throws IOException {
        Path file = biff("0006", "22000200 0100 e0000400 0000 0e00", "7e020a00 0000 0000 0000 06000000");
        assertThat(Grid.read(file).values).containsEntry("A1", LocalDate.of(1904, 1, 2));
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> Grid.read(biff("0005", "", ""))).hasMessageContaining("Excel 95");
        assertThatThrownBy(() -> Grid.read(biff("0006", "", "02000900 0000 0000 000000 0700")))
                .hasMessageContaining("Excel 2");
        assertThatThrownBy(() -> Grid.read(biff("0006", "2f000200 0100", ""))).hasMessageContaining("encrypted");
        assertThatThrownBy(() -> Grid.read(biff("0006", "", "09080400 00062000")))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Grid.read(Xls.compound(folder.resolve("a.xls"), "WordDocument", new byte[9])))
                .hasMessageContaining("without a workbook");
    }

    /** A workbook of one sheet, from records in hexadecimal. */
    private Path biff(String version, String globals, String cells) throws IOException {
        String start = ("09080400" + version + "0500" + globals).replace(" ", "");
        String place = String.format("%02x000000", start.length() / 2 + 17);
        String all = start + "85000900" + place + "0000 010053 0a000000 09080400 00061000" + cells + "0a000000";
        return Xls.compound(
                folder.resolve("book.xls"), "Workbook", HexFormat.of().parseHex(all.replace(" ", "")));
    }
}
