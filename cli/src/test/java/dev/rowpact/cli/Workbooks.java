package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The smallest xlsx files. Style 1 is five digits, and style 2 a percentage. */
final class Workbooks {
    private Workbooks() {}

    static byte[] ofRows(String rows) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main' xmlns:r='" + relations + "'>";
        BinaryOperator<String> relation = (type, target) ->
                "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(type, relations, type, target);
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                        "<Relationships>" + relation.apply("officeDocument", "xl/workbook.xml") + "</Relationships>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships>" + relation.apply("worksheet", "sheet.xml")
                                + relation.apply("styles", "styles.xml") + "</Relationships>",
                "xl/workbook.xml",
                        "<workbook" + main
                                + "<sheets><sheet name='a' sheetId='1' r:id='worksheet'/></sheets></workbook>",
                "xl/styles.xml", "<styleSheet" + main + """
                        <numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts>
                        <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='9'/></cellXfs></styleSheet>""",
                "xl/sheet.xml", "<worksheet" + main + "<sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(book)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }

        return book.toByteArray();
    }
}
