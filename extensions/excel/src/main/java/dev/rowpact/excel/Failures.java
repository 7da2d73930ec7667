package dev.rowpact.excel;

import java.io.IOException;

/** The ways in which a workbook is refused, apart from limits. */
final class Failures {
    private Failures() {}

    static IOException damaged(String why) {
        return new IOException("the workbook is damaged or cut short: " + why);
    }

    static IOException damaged(String why, Exception cause) {
        IOException failure = damaged(why);
        failure.initCause(cause);
        return failure;
    }

    static IOException encrypted() {
        return new IOException("the workbook is encrypted; save a copy without a password");
    }

    static IOException unsupported(String kind) {
        return new IOException("this is " + kind + ", which cannot be read; save the table as xlsx or CSV");
    }

    /** Text from the file, short enough for a message. */
    static String quote(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
    }
}
