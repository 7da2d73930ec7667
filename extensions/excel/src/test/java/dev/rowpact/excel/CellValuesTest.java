package dev.rowpact.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellValuesTest {
    @TempDir
    Path folder;

    private Grid cell(String stored, String format) throws IOException {
        return Grid.read(
                Xlsx.row("<c s='1'><v>" + stored + "</v></c>").format(format).write(folder));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.30000000000000004    | General                | 0.3                   | 0.3
            1.2E+20                | General                | 120000000000000000000 | 120000000000000000000
            123456789012345        | @                      | 123456789012345       | 123456789012345
            100.0                  | General                | 100                   | 100
            -0                     | General                | 0                     | 0
            123                    | 00000                  | 123                   | 00123
            1234                   | 00-000                 | 1234                  | 01-234
            7                      | "ID-"0000              | 7                     | ID-0007
            0                      | "Yes";;"No"            | 0                     | No
            1.005                  | 0.00                   | 1.005                 | 1.01
            -0.001                 | 0.00                   | -0.001                | 0.00
            0.5                    | #.##                   | 0.5                   | .5
            0.285                  | 0%                     | 0.285                 | 29%
            -1234567.891           | #,##0.00               | -1234567.891          | -1,234,567.89
            12200000               | 0.0,,"m"               | 12200000              | 12.2m
            -5                     | $0.00_);[Red]($0.00)   | -5                    | ($5.00)
            1234.5                 | #,##0.00 [$€-407]      | 1234.5                | 1,234.50 €
            12345.678              | 0.00E+00               | 12345.678             | 1.23E+04
            0.0009999              | 0.00E+00               | 0.0009999             | 1.00E-03
            12345.678              | ##0.0E+0               | 12345.678             | 12.3E+3
            5.25                   | # ??/??                | 5.25                  | 5 1/4
            0.5                    | ?/16                   | 0.5                   | 8/16
            5551234                | [<=9999999]###-####;(###) ###-#### | 5551234   | 555-1234
            5551234567             | [<=9999999]###-####;(###) ###-#### | 5551234567 | (555) 123-4567
            12                     | General" days"         | 12                    | 12 days
            3                      | ;;;                    | 3                     | 3
            """)
    void aNumberHasFifteenDigitsAndIsShownByItsFormat(String stored, String format, BigDecimal value, String shown)
            throws IOException {
        Grid grid = cell(stored, format);
        assertThat(grid.values).containsEntry("A1", value);
        assertThat(grid.shown).containsEntry("A1", shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1               | yyyy-mm-dd           | 1900-01-01              | 1900-01-01
            59              | d/m/yy               | 1900-02-28              | 28/2/00
            61              | d-mmm-yyyy           | 1900-03-01              | 1-Mar-1900
            45292           | [$-409]dddd, mmmm d;@ | 2024-01-01             | Monday, January 1
            2958465         | dd.mm.yyyy           | 9999-12-31              | 31.12.9999
            45292.5         | yyyy-mm-dd           | 2024-01-01T12:00        | 2024-01-01
            45292           | m/d/yy h:mm AM/PM    | 2024-01-01T00:00        | 1/1/24 12:00 AM
            45292.999999999 | yyyy-mm-dd           | 2024-01-02              | 2024-01-02
            0.500001423611  | hh:mm:ss.000         | 12:00:00.123            | 12:00:00.123
            45292           | bbbb                 | 2024-01-01              | 2024
            45292           | B1d/m/bb             | 2024-01-01              | 1/1/24
            0.75            | 上午/下午h"时"mm"分" | 18:00                   | 下午6时00分
            0.25            | h:mm a/p             | 06:00                   | 6:00 a
            0.75            | h:mm                 | 18:00                   | 18:00
            45292.75        | h:mm                 | 2024-01-01T18:00        | 18:00
            1.5             | [h]:mm               | PT36H                   | 36:00
            -0.0625         | [mm]:ss              | PT-1H-30M               | -90:00
            """)
    void aDateFormatMakesADateATimeOrADuration(String stored, String format, String value, String shown)
            throws IOException {
        Grid grid = cell(stored, format);
        assertThat(grid.values.get("A1")).isNotInstanceOf(String.class).hasToString(value);
        assertThat(grid.shown).containsEntry("A1", shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"60", "60.5", "0", "-1", "2958466", "1e300", "1e999999999", "1e-999999999", "NaN", "1d", "1,5"})
    void whatIsNoDateIsUnreadable(String stored) throws IOException {
        assertThat(cell(stored, "yyyy-mm-dd").values.get("A1")).isInstanceOf(Grid.Unreadable.class);
    }

    @Test
    void the1904SystemStartsAtDayZeroAndHasNoFalseLeapDay() throws IOException {
        Xlsx book = Xlsx.row("<c s='2'><v>0</v></c><c s='2'><v>60</v></c>")
                .format("0")
                .workbook("<workbookPr date1904='true'/><sheets><sheet name='S' r:id='a'/></sheets>");
        assertThat(Grid.read(book.write(folder)).values.values())
                .containsExactly(LocalDate.of(1904, 1, 1), LocalDate.of(1904, 3, 1));
    }

    @Test
    void isoDatesOfStrictWorkbooksAreRead() throws IOException {
        Xlsx book = Xlsx.row("<c t='d' s='2'><v>2024-02-29T00:00:00Z</v></c><c t='d'><v>2024-02-29T10:30:00</v></c>"
                        + "<c t='d'><v>10:30:00</v></c><c t='d'><v>2023-02-29</v></c>")
                .format("0");
        assertThat(Grid.read(book.write(folder)).values.values())
                .containsExactly(
                        LocalDate.of(2024, 2, 29),
                        LocalDateTime.of(2024, 2, 29, 10, 30),
                        LocalTime.of(10, 30),
                        new Grid.Unreadable("2023-02-29"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-02-29T10:29:59.99999999999744 | yyyy-mm-dd hh:mm | 2024-02-29T10:30 | 2024-02-29 10:30
            10:30:00.00000000000319            | h:mm             | 10:30            | 10:30
            PT35H59M59.99999999999744S         | [h]:mm           | PT36H            | 36:00
            -PT1H29M59.9999S                   | [h]:mm           | PT-1H-30M        | -1:30
            10:30:00                           | [h]:mm           | PT10H30M         | 10:30
            1899-12-31T10:30:00                | h:mm             | 10:30            | 10:30
            1850-06-01T10:30:00                | h:mm             | 1850-06-01T10:30 | 10:30
            10:30:00                           | yyyy-mm-dd       | 10:30            | 10:30:00
            1900-01-02T12:00:00                | [h]:mm           | 1900-01-02T12:00 | 1900-01-02T12:00:00
            2024-02-29                         | General          | 2024-02-29       | 2024-02-29
            """)
    void anIsoDateNeitherLosesNorGainsAPart(String stored, String format, String value, String shown)
            throws IOException {
        Grid grid = Grid.read(Xlsx.row("<c t='d' s='1'><v>" + stored + "</v></c>")
                .format(format)
                .write(folder));
        assertThat(grid.values.get("A1")).isNotInstanceOf(String.class).hasToString(value);
        assertThat(grid.shown).containsEntry("A1", shown);
    }

    @ParameterizedTest
    @ValueSource(ints = {34, 35, 52, 53, 55, 56})
    void aBuiltInFormatThatDependsOnTheLanguageIsATimeOrADate(int id) throws IOException {
        Xlsx book = Xlsx.row("<c><v>0.75</v></c><c><v>45292</v></c>")
                .part("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='" + id + "'/></cellXfs></styleSheet>");
        assertThat(Grid.read(book.write(folder)).values.values())
                .containsExactly(LocalTime.of(18, 0), LocalDate.of(2024, 1, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "1234567890123456, 1234567890123460",
        "1234567890123456.0, 1234567890123460",
        "-1.234567890123456E15, -1234567890123460",
        "1.234567890123457E+17, 123456789012346000",
        "100000000000000001, 100000000000000000"
    })
    void roundingALongIntegerIsNoted(String stored, BigDecimal value) throws IOException {
        Grid grid = cell(stored, "General");
        assertThat(grid.values).containsEntry("A1", value);
        assertThat(grid.notes).singleElement().asString().contains("15 digits");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.23456789012345E+20", "1E+300", "999999999999999", "0.30000000000000004"})
    void aNumberThatLosesNoWholeDigitIsNotNoted(String stored) throws IOException {
        assertThat(cell(stored, "General").notes).isEmpty();
    }
}
