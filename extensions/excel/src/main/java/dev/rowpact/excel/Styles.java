package dev.rowpact.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The number format of each cell style. Nothing else tells a date from a number. */
final class Styles {
    private static final int LONGEST_CODE = 1024;

    private final Limits limits;
    private final Map<Integer, String> codes = new HashMap<>();
    private final List<Integer> formatIds = new ArrayList<>();
    private final Map<Integer, CellFormat> parsed = new HashMap<>();

    Styles(Limits limits) {
        this.limits = limits;
    }

    void addFormat(int id, String code) throws IOException {
        if (code.length() > LONGEST_CODE) {
            throw Failures.damaged("a number format is far longer than Excel allows");
        }
        codes.put(id, limits.hold(code));
    }

    void addStyle(int formatId) throws IOException {
        limits.hold(Limits.OBJECT_BYTES);
        formatIds.add(formatId);
    }

    CellFormat format(int style) throws IOException {
        if (style == 0 && formatIds.isEmpty()) {
            return CellFormat.GENERAL;
        }
        if (style < 0 || style >= formatIds.size()) {
            // To take it for General would read a date as a number.
            throw Failures.damaged("a cell refers to style " + style + ", but there are " + formatIds.size());
        }
        Integer id = formatIds.get(style);
        CellFormat format = parsed.get(id);
        if (format == null) {
            String code = codes.getOrDefault(id, builtIn(id));
            limits.hold((long) Limits.OBJECT_BYTES * (code.length() + 4));
            format = new CellFormat(code);
            parsed.put(id, format);
        }
        return format;
    }

    /** ECMA-376 part 1, 18.8.30. Dates whose look depends on the viewer's region are given as ISO. */
    private static String builtIn(int id) {
        return switch (id) {
            case 1, 59 -> "0";
            case 2, 60 -> "0.00";
            case 3, 61 -> "#,##0";
            case 4, 62 -> "#,##0.00";
            case 5, 6 -> "$#,##0;($#,##0)";
            case 7, 8 -> "$#,##0.00;($#,##0.00)";
            case 9, 67 -> "0%";
            case 10, 68 -> "0.00%";
            case 11 -> "0.00E+00";
            case 12, 69 -> "# ?/?";
            case 13, 70 -> "# ??/??";
            case 14, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 -> "yyyy-mm-dd";
            // Times in Chinese, and dates in Japanese and Korean. The file does not say which, but the value does.
            case 34, 52, 55 -> "[<1]h:mm;yyyy-mm-dd";
            case 35, 53, 56 -> "[<1]h:mm:ss;yyyy-mm-dd";
            case 15 -> "d-mmm-yy";
            case 16 -> "d-mmm";
            case 17 -> "mmm-yy";
            case 18 -> "h:mm AM/PM";
            case 19 -> "h:mm:ss AM/PM";
            case 20, 32, 75 -> "h:mm";
            case 21, 33, 76 -> "h:mm:ss";
            case 22, 77 -> "yyyy-mm-dd hh:mm";
            case 37, 38 -> "#,##0;(#,##0)";
            case 39, 40 -> "#,##0.00;(#,##0.00)";
            case 41 -> "#,##0;(#,##0);-";
            case 42 -> "$ #,##0;$ (#,##0);$ -";
            case 43 -> "#,##0.00;(#,##0.00);-";
            case 44 -> "$ #,##0.00;$ (#,##0.00);$ -";
            case 45, 78 -> "mm:ss";
            case 46, 79 -> "[h]:mm:ss";
            case 47, 80 -> "mm:ss.0";
            case 48 -> "##0.0E+0";
            default -> "General";
        };
    }
}
