package dev.rowpact.excel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.Violation;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationTest {
    @TempDir
    Path folder;

    @Test
    void anErrorCellIsATypeViolationAtItsSheetRow() throws IOException {
        Path file = Xls.write(folder, book -> {
            book.createSheet("Cover");
            HSSFSheet sheet = book.createSheet("Items");
            sheet.createRow(0).createCell(0).setCellValue("Stock report");
            HSSFRow header = sheet.createRow(2);
            header.createCell(0).setCellValue("name");
            header.createCell(1).setCellValue("amount");
            header.createCell(2).setCellValue("day");
            HSSFRow row = sheet.createRow(6);
            Xls.number(row, 0, 123, "00000");
            row.createCell(1).setCellErrorValue(FormulaError.NA);
            Xls.number(row, 2, 45292, "d mmm yyyy");
        });

        Report report = ItemContract.INSTANCE.validate(
                Source.of(file).with(ReadOptions.defaults().withSheet("Items")));

        assertThat(report.violations())
                .singleElement()
                .extracting(Violation::line, Violation::column, Violation::rule, Violation::value)
                .containsExactly(7L, "amount", "type", "#N/A");
    }
}
