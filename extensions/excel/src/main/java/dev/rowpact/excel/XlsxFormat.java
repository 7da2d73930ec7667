package dev.rowpact.excel;

import dev.rowpact.format.FormatInput;
import dev.rowpact.format.TableFormat;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Workbooks of Excel 2007 and later, which are zip files of XML. */
public final class XlsxFormat implements TableFormat {
    private static final byte[] MAGIC = {'P', 'K', 3, 4};

    /** For {@link java.util.ServiceLoader} alone: this class is no API. */
    public XlsxFormat() {}

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return head.length >= MAGIC.length && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    @Override
    public TableReader open(FormatInput input) throws IOException {
        Path file = input.file();
        // An encrypted xlsx is a compound file, and the reader of those knows what to say about it.
        if (CompoundFile.isOne(file)) {
            return XlsReader.open(file, input.options());
        }
        return XlsxReader.open(file, input.options());
    }
}
