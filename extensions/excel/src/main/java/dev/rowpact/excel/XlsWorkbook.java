package dev.rowpact.excel;

import java.io.IOException;

/** All that the sheets of an xls file have in common. A sheet's place is where its records start. */
final class XlsWorkbook {
    private static final int BIFF8 = 0x600;
    private static final int DATE_MODE = 0x22;
    private static final int FILE_PASS = 0x2F;
    private static final int BOUND_SHEET = 0x85;
    private static final int XF = 0xE0;
    private static final int SST = 0xFC;
    private static final int FORMAT = 0x41E;

    final Sheets<Long> sheets = new Sheets<>();
    final SectorStream stream;
    final SharedStrings strings;
    final Styles styles;
    boolean date1904;

    XlsWorkbook(CompoundFile file, Limits limits) throws IOException {
        stream = workbookStream(file);
        strings = new SharedStrings(limits, stream.size());
        styles = new Styles(limits);
        Records records = new Records(stream, 0);
        if (records.next() != Records.BOF) {
            throw Failures.damaged("it does not start as a workbook does");
        }
        if (records.u16() != BIFF8) {
            throw Failures.unsupported("a workbook of Excel 95 or earlier");
        }
        for (int type = records.next(); type != Records.EOF; type = records.next()) {
            switch (type) {
                case FILE_PASS -> throw Failures.encrypted();
                case DATE_MODE -> date1904 = records.u16() != 0;
                case FORMAT -> styles.addFormat(records.u16(), records.string(records.u16()));
                case XF -> styles.addStyle(records.i32() >>> 16);
                case BOUND_SHEET -> {
                    long start = Integer.toUnsignedLong(records.i32());
                    boolean visible = (records.u8() & 3) == 0;
                    boolean grid = records.u8() == 0;
                    sheets.add(limits.hold(records.string(records.u8())), visible, grid, start);
                }
                case SST -> {
                    // The counts are passed over, as some writers get them wrong. A missing string fails its cell.
                    records.skip(8);
                    while (records.hasMore()) {
                        strings.add(records.string(records.u16()));
                    }
                }
                default -> {}
            }
        }
    }

    private static SectorStream workbookStream(CompoundFile file) throws IOException {
        if (file.find("EncryptedPackage") != null) {
            throw Failures.encrypted();
        }
        SectorStream stream = file.find("Workbook");
        stream = stream == null ? file.find("Book") : stream;
        if (stream == null) {
            throw Failures.unsupported("an Office file without a workbook");
        }
        return stream;
    }
}
