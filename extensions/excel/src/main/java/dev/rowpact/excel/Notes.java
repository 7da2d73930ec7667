package dev.rowpact.excel;

/** What both kinds of workbook may have to say about the cells that were read. */
final class Notes {
    static final String ROUNDED =
            "integers of more than 15 digits were rounded to 15, as in Excel; store such cells as text";
    static final String PLACEHOLDERS =
            "the workbook asks to be recalculated, so the saved results of its formulas may be placeholders";

    private Notes() {}
}
