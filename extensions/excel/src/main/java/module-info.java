/** Reads xlsx and xls workbooks. It has no API of its own. */
module dev.rowpact.excel {
    requires dev.rowpact;
    requires java.xml;
    requires static org.jspecify;

    provides dev.rowpact.format.TableFormat with
            dev.rowpact.excel.XlsxFormat,
            dev.rowpact.excel.XlsFormat;
}
