package dev.rowpact.excel;

import dev.rowpact.format.FormatInput;
import dev.rowpact.format.TableFormat;
import dev.rowpact.format.TableReader;
import java.io.IOException;

/** Workbooks of Excel 97 to 2003, which are BIFF8 records in a compound file. */
public final class XlsFormat implements TableFormat {
    /** For {@link java.util.ServiceLoader} alone: this class is no API. */
    public XlsFormat() {}

    @Override
    public String name() {
        return "xls";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return CompoundFile.isOne(head);
    }

    @Override
    public TableReader open(FormatInput input) throws IOException {
        return XlsReader.open(input.file(), input.options());
    }
}
