package dev.rowpact.excel;

import java.io.IOException;

/** All that the sheets of an xlsx file have in common. */
final class XlsxWorkbook {
    final Sheets<String> sheets = new Sheets<>();
    final SharedStrings strings;
    final Styles styles;
    boolean date1904;
    /** Whether the writer asks for formulas to be calculated on opening, as those do that cannot calculate. */
    boolean uncalculated;

    private final ZipParts zip;
    private final Limits limits;
    private final Relationships links;
    private boolean styled;

    XlsxWorkbook(ZipParts zip, Limits limits) throws IOException {
        this.zip = zip;
        this.limits = limits;
        strings = new SharedStrings(limits, zip.fileSize());
        styles = new Styles(limits);
        String main = mainPart(zip, limits);
        links = new Relationships(zip, main, limits);
        readWorkbook(zip.open(main, "workbook"));
    }

    /** Reads what cells refer to. A part that is missing matters only once a cell does. */
    void readStringsAndStyles() throws IOException {
        String stylesPart = links.partOfType("styles");
        styled = stylesPart != null || zip.has("xl/styles.xml");
        stylesPart = stylesPart == null ? "xl/styles.xml" : stylesPart;
        if (zip.has(stylesPart)) {
            readStyles(zip.open(stylesPart, "styleSheet"));
        }
        String stringsPart = links.partOfType("sharedStrings");
        stringsPart = stringsPart == null ? "xl/sharedStrings.xml" : stringsPart;
        if (zip.has(stringsPart)) {
            readStrings(zip.open(stringsPart, "sst"));
        }
    }

    CellFormat format(int style) throws IOException {
        return styled ? styles.format(style) : CellFormat.GENERAL;
    }

    private static String mainPart(ZipParts zip, Limits limits) throws IOException {
        String main = zip.has("_rels/.rels") ? new Relationships(zip, "", limits).partOfType("officeDocument") : null;
        if (main == null && zip.has("xl/workbook.xml")) {
            return "xl/workbook.xml";
        }
        if (main == null) {
            throw Failures.unsupported(
                    zip.has("content.xml") ? "an OpenDocument file (ods)" : "a zip file without a workbook");
        }
        if (main.endsWith(".bin")) {
            throw Failures.unsupported("a binary workbook (xlsb)");
        }
        if (main.startsWith("word/") || main.startsWith("ppt/")) {
            throw Failures.unsupported("a Word or PowerPoint file");
        }
        return main;
    }

    private void readWorkbook(Xml xml) throws IOException {
        while (xml.nextChild()) {
            if (xml.is("sheets")) {
                while (xml.nextChild()) {
                    addSheet(xml);
                }
            } else {
                date1904 |= xml.is("workbookPr") && xml.flag("date1904");
                uncalculated |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
                xml.skip();
            }
        }
        xml.finish();
    }

    private void addSheet(Xml xml) throws IOException {
        String name = limits.hold(XmlStrings.unescape(xml.attribute("name", "")));
        String id = xml.attribute("id", "");
        Relationships.Link link = links.byId(id);
        boolean visible = xml.attribute("state", "visible").equals("visible");
        if (link != null) {
            sheets.add(name, visible, !link.type().matches("(?i)chartsheet|dialogsheet|.*macrosheet"), link.part());
        } else if (id.isEmpty() && !visible) {
            // What Excel leaves of an old macro module.
            sheets.add(name, false, false, "");
        } else {
            throw xml.damaged("does not say where the sheet " + Failures.quote(name) + " is");
        }
        xml.skip();
    }

    private void readStrings(Xml xml) throws IOException {
        while (xml.nextChild()) {
            if (xml.is("si")) {
                strings.add(XmlStrings.rich(xml));
            } else if (xml.is("extLst")) {
                xml.skip();
            } else {
                throw xml.unexpected();
            }
        }
        xml.finish();
    }

    private void readStyles(Xml xml) throws IOException {
        while (xml.nextChild()) {
            if (xml.is("numFmts")) {
                while (xml.nextChild()) {
                    styles.addFormat(xml.integer("numFmtId", -1), XmlStrings.unescape(xml.attribute("formatCode", "")));
                    xml.skip();
                }
            } else if (xml.is("cellXfs")) {
                readCellStyles(xml, 0);
            } else {
                xml.skip();
            }
        }
        xml.finish();
    }

    private void readCellStyles(Xml xml, int nesting) throws IOException {
        while (xml.nextChild()) {
            if (xml.is("xf")) {
                styles.addStyle(xml.integer("numFmtId", 0));
                xml.skip();
            } else if (nesting < 2 && (xml.is("AlternateContent") || xml.is("Fallback"))) {
                // Some writers wrap a style so. To skip it would shift all later ones.
                readCellStyles(xml, nesting + 1);
            } else {
                xml.skip();
            }
        }
    }
}
