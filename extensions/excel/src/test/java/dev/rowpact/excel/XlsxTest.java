package dev.rowpact.excel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxTest {
    @TempDir
    Path folder;

    @Test
    void stringsLoseTheirPhoneticGuidesAndEscapes() throws IOException {
        Xlsx book = Xlsx.row(
                        "<c t='s'><v>1</v></c><c t='s'><v>0</v></c><c t='inlineStr'><is><t>a_x000D_b_x005F_x0041_ &amp; <![CDATA[<]]></t></is></c><c t='s'><v>2</v></c>")
                .strings(
                        "<si><t/></si><si><r><rPr><b/></rPr><t>東</t></r><r><t>京 </t></r><rPh><t>トウ</t></rPh></si><si><t>_xD800_</t></si>");
        assertThat(Grid.read(book.write(folder)).values)
                .isEqualTo(Map.of("A1", "東京 ", "C1", "a\rb_x0041_ & <", "D1", new Grid.Unreadable("\uD800")));
    }

    @Test
    void aFormulaGivesItsSavedResultOrIsUnreadable() throws IOException {
        Xlsx book = Xlsx.row("<c><f>1+1</f><v>2</v></c><c><f>A1</f></c><c><f>A2</f><v/></c><c t='str'><f>A3</f><v/></c>"
                + "<c t='e'><f>1/0</f><v>#DIV/0!</v></c><c t='b'><v>1</v></c>");
        assertThat(Grid.read(book.write(folder)).values)
                .isEqualTo(Map.of(
                        "A1",
                        new BigDecimal("2"),
                        "B1",
                        new Grid.Unreadable("=A1"),
                        "C1",
                        new Grid.Unreadable("=A2"),
                        "E1",
                        new Grid.Unreadable("#DIV/0!"),
                        "F1",
                        true));
    }

    @Test
    void resultsThatMayBePlaceholdersAreNoted() throws IOException {
        Xlsx book = Xlsx.row("<c><f>1+1</f><v>0</v></c>")
                .workbook("<sheets><sheet name='S' r:id='a'/></sheets><calcPr fullCalcOnLoad='1'/>");
        assertThat(Grid.read(book.write(folder)).notes)
                .singleElement()
                .asString()
                .contains("placeholders");
    }

    @ParameterizedTest
    @CsvSource({"<f>1+1</f>, 1", "'', 0"})
    void aSheetOfFormulasMayAskForRecalculationToo(String formula, int notes) throws IOException {
        String sheet = Xlsx.sheet("<row><c>" + formula + "<v>0</v></c></row>")
                .replace("</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad='true'/>");
        assertThat(Grid.read(new Xlsx("").part(Xlsx.SHEET, sheet).write(folder)).notes)
                .hasSize(notes);
    }

    @Test
    void prefixesAndMissingReferencesDoNotMoveCells() throws IOException {
        String rows =
                "<row r='3'><c r='AA3'><v>1</v></c><c><v>1</v></c></row><row/><row><c/><c><v>1</v></c></row><row><c r='C9'><v>1</v></c></row>";
        String sheet = "\uFEFF" + Xlsx.sheet(rows).replaceAll("<(/?)", "<$1x:").replace("xmlns", "xmlns:x");
        assertThat(Grid.read(new Xlsx("").part(Xlsx.SHEET, sheet).write(folder)).values)
                .containsOnlyKeys("AA3", "AB3", "B5", "C9");
    }

    @Test
    void aSheetIsPickedByNameThenByPositionElseTheFirstVisibleIsRead() throws IOException {
        Path file = Xlsx.row("<c><v>1</v></c>")
                .part("xl/worksheets/sheet2.xml", Xlsx.sheet("<row r='2'><c><v>2</v></c></row>"))
                .workbook(
                        "<sheets><sheet name='Plot' r:id='c'/><sheet name='Old' state='hidden' r:id='a'/><sheet name='1' r:id='b'/></sheets>")
                .write(folder);
        ReadOptions options = ReadOptions.defaults();
        assertThat(Grid.read(file).values).containsOnlyKeys("A2");
        assertThat(Grid.read(file).notes).singleElement().asString().contains("sheet \"1\"", "--sheet");
        assertThat(Grid.read(file, options.withSheet("1")).values).containsOnlyKeys("A2");
        assertThat(Grid.read(file, options.withSheet("2")).values).containsOnlyKeys("A1");
        assertThat(Grid.read(file, options.withSheet("old")).values).containsOnlyKeys("A1");
        assertThatThrownBy(() -> Grid.read(file, options.withSheet("Plot"))).hasMessageContaining("not a worksheet");
        assertThatThrownBy(() -> Grid.read(file, options.withSheet("4")))
                .hasMessage("there is no sheet \"4\"; the sheets are \"Plot\", \"Old\" (hidden), \"1\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row r='2'/><row r='2'/>",
                "<row><c r='A1'/><c r='A1'/></row>",
                "<row r='1'><c r='A2'/></row>",
                "<row><c r='XFE1'/></row>",
                "<row><c t='s'><v>0</v></c></row>",
                "<row><c s='9'><v>1</v></c></row>",
                "<other><row/></other>",
                "<row>",
                "<row><c><v>&e;</v></c></row>"
            })
    void aSheetThatContradictsItselfIsRefused(String rows) {
        assertThatThrownBy(() -> Grid.read(new Xlsx(rows).format("0").write(folder)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aWrongChecksumIsRefused() throws IOException {
        Path file = Xlsx.row("<c><v>1</v></c>").write(folder);
        byte[] bytes = Files.readAllBytes(file);
        // In the central directory the checksum stands 30 bytes before the name.
        bytes[new String(bytes, ISO_8859_1).lastIndexOf(Xlsx.SHEET) - 30] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> Grid.read(file)).hasMessageContaining("checksum");
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "42");
        String sheet = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + Xlsx.sheet("<row><c><v>&e;</v></c></row>");
        assertThatThrownBy(() -> Grid.read(new Xlsx("").part(Xlsx.SHEET, sheet).write(folder)))
                .hasMessageContaining("DTD");
    }

    @ParameterizedTest
    @CsvSource({"xl/workbook.bin, xlsb", "word/document.xml, Word", "content.xml, ods", "data.csv, without a workbook"})
    void otherZipFilesAreNamed(String part, String kind) {
        Xlsx zip = new Xlsx("");
        zip.parts().clear();
        zip.part(part, "<x/>");
        if (part.contains("/")) {
            zip.part("_rels/.rels", "<Relationships>" + Xlsx.link("a", "officeDocument", part) + "</Relationships>");
        }
        assertThatThrownBy(() -> Grid.read(zip.write(folder)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(kind);
    }

    @Test
    void anEncryptedWorkbookIsNamed() throws IOException {
        Path file = Xls.compound(folder.resolve("book.xlsx"), "EncryptedPackage", new byte[100]);
        assertThatThrownBy(() -> Grid.read(file)).hasMessageContaining("encrypted");
    }
}
