package dev.rowpact.excel;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code c} elements of a sheet. */
final class XlsxCells {
    /** Narrower than {@link Double#parseDouble}, which also takes {@code 1d} and hexadecimal. */
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private static final Pattern LONG_INTEGER = Pattern.compile("-?[1-9]\\d{14}0*+[1-9]\\d*+");

    private final Xml xml;
    private final XlsxWorkbook workbook;
    private final Set<String> notes;
    private final Matcher number = NUMBER.matcher("");
    private boolean gaveFormulaResult;

    XlsxCells(Xml xml, XlsxWorkbook workbook, Set<String> notes) {
        this.xml = xml;
        this.workbook = workbook;
        this.notes = notes;
    }

    boolean gaveFormulaResult() {
        return gaveFormulaResult;
    }

    void read(int column, Cells cells) throws IOException {
        String type = xml.attribute("t", "n");
        int style = xml.integer("s", 0);
        String formula = null;
        String value = null;
        String inline = null;
        while (xml.nextChild()) {
            if (xml.is("v") && value == null) {
                value = xml.text();
            } else if (xml.is("is") && inline == null) {
                inline = XmlStrings.rich(xml);
            } else if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("extLst")) {
                xml.skip();
            } else {
                throw xml.unexpected();
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        boolean blank = value == null || (!isText && value.isBlank());
        if (inline != null && (isText || blank)) {
            cells.text(column, inline);
        } else if (value != null && !blank) {
            gaveFormulaResult |= formula != null;
            if (formula != null && workbook.uncalculated) {
                notes.add(Notes.PLACEHOLDERS);
            }
            give(column, type, isText ? value : value.strip(), style, cells);
        } else if (formula != null) {
            cells.unreadable(
                    column, "=" + formula, "is a formula with no saved result; open and save the workbook in Excel");
        } else if (type.equals("e")) {
            cells.error(column, "#ERROR");
        }
    }

    private void give(int column, String type, String value, int style, Cells cells) throws IOException {
        switch (type) {
            case "n", "" -> number(column, value, workbook.format(style), cells);
            case "s" -> cells.text(column, workbook.strings.get(xml.toInt(value)));
            case "str", "inlineStr" -> cells.text(column, XmlStrings.unescape(value));
            case "e" -> cells.error(column, value);
            case "d" -> IsoDates.give(column, value, workbook.format(style), cells);
            case "b" -> {
                switch (value.toLowerCase(Locale.ROOT)) {
                    case "1", "true" -> cells.bool(column, true);
                    case "0", "false" -> cells.bool(column, false);
                    default -> cells.unreadable(column, value, "is stored as a boolean, but is not one");
                }
            }
            default -> cells.unreadable(column, value, "is stored as the unknown type " + Failures.quote(type));
        }
    }

    private void number(int column, String text, CellFormat format, Cells cells) throws IOException {
        if (!number.reset(text).matches()) {
            cells.unreadable(column, text, "is stored as a number, but is not one");
            return;
        }
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value) || (value == 0 && text.length() > 1 && text.matches("[^eE1-9]*+[1-9].*"))) {
            cells.unreadable(column, text, "is not a number that a cell can hold");
            return;
        }
        // Digits that even a double cannot hold show only in the text.
        if (text.length() > Cells.EXCEL_DIGITS.getPrecision()
                && LONG_INTEGER.matcher(text).matches()) {
            notes.add(Notes.ROUNDED);
        }
        cells.number(column, value, format);
    }
}
