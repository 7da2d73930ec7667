package dev.rowpact.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes xlsx files from their XML. */
final class Xlsx {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private final Map<String, String> parts = new LinkedHashMap<>();

    Xlsx(String rows) {
        part("_rels/.rels", "<Relationships>" + link("w", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        part(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("a", "worksheet", "worksheets/sheet1.xml")
                        + link("b", "worksheet", "/xl/worksheets/sheet2.xml") + link("c", "chartsheet", "chart.xml")
                        + "</Relationships>");
        workbook("<sheets><sheet name='Data' r:id='a'/></sheets>");
        part(SHEET, sheet(rows));
    }

    static Xlsx row(String cells) {
        return new Xlsx("<row>" + cells + "</row>");
    }

    static String sheet(String rows) {
        return "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData>" + rows
                + "</sheetData></worksheet>";
    }

    static String link(String id, String type, String target) {
        return "<Relationship Id='" + id
                + "' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/" + type + "' Target='"
                + target + "'/>";
    }

    Xlsx workbook(String content) {
        return part("xl/workbook.xml", "<workbook xmlns:r='urn:r'>" + content + "</workbook>");
    }

    Xlsx strings(String items) {
        return part("xl/sharedStrings.xml", "<sst>" + items + "</sst>");
    }

    /** Style 1 gets this format, and style 2 the built-in short date. */
    Xlsx format(String code) {
        parts.compute(
                "xl/_rels/workbook.xml.rels",
                (name, links) -> links.replace("</", link("s", "styles", "styles.xml") + "</"));
        return part(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + code.replace("<", "&lt;")
                        + "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    }

    Xlsx part(String name, String content) {
        parts.put(name, content);
        return this;
    }

    Map<String, String> parts() {
        return parts;
    }

    Path write(Path folder) throws IOException {
        return write(folder, "", "", 0, i -> "", "");
    }

    /** Writes one part in pieces, as it may be larger than the heap. */
    Path write(Path folder, String name, String start, int count, IntFunction<String> piece, String end)
            throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(4);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                if (!part.getKey().equals(name)) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue().getBytes(UTF_8));
                }
            }
            if (!name.isEmpty()) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(start.getBytes(UTF_8));
                for (int i = 0; i < count; i++) {
                    zip.write(piece.apply(i).getBytes(UTF_8));
                }
                zip.write(end.getBytes(UTF_8));
            }
        }
        return file;
    }
}
