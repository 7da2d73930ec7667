package dev.rowpact.internal.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.Words;
import java.io.Serializable;

/** Counts the cells of a column, or of several, that can be read in only one of two ways. */
public final class Evidence implements Serializable {
    private static final long serialVersionUID = 1;

    private long points;
    private long commas;
    private long dayFirst;
    private long monthFirst;

    public void addNumber(byte[] bytes, int start, int end) {
        int marks = 0;
        int digits = 0;
        int last = 0;
        for (int at = start; at < end; at++) {
            digits += bytes[at] >= '0' && bytes[at] <= '9' ? 1 : 0;
            if (bytes[at] == '.' || bytes[at] == ',') {
                marks++;
                last = at;
            }
        }
        if (marks == 0 || end - start > 100) {
            return;
        }
        int unsigned = bytes[start] == '-' ? start + 1 : start;
        boolean plain = marks == 1 && digits > 0 && digits == end - unsigned - 1;
        if (plain) {
            boolean readsBothWays =
                    end - last == 4 && last > unsigned && last - unsigned <= 3 && bytes[unsigned] != '0';
            count(readsBothWays || bytes[last] == '.', readsBothWays || bytes[last] == ',');
        } else {
            String text = Words.strip(new String(bytes, start, end - start, UTF_8));
            count(NumberSpelling.POINT.toPlain(text) != null, NumberSpelling.COMMA.toPlain(text) != null);
        }
    }

    public void addDate(byte[] bytes, int start, int end) {
        boolean readsDayFirst = end - start == 10 && AsciiDates.yearLast(bytes, start, true) != AsciiNumbers.NONE;
        boolean readsMonthFirst = end - start == 10 && AsciiDates.yearLast(bytes, start, false) != AsciiNumbers.NONE;
        if (readsDayFirst || readsMonthFirst) {
            dayFirst += readsMonthFirst ? 0 : 1;
            monthFirst += readsDayFirst ? 0 : 1;
        } else if (end - start >= 8 && end - start <= 100 && !(bytes[start + 4] == '-' && bytes[start + 7] == '-')) {
            ReadOptions.DateOrder order =
                    DateText.provenOrder(Words.strip(new String(bytes, start, end - start, UTF_8)));
            dayFirst += order == ReadOptions.DateOrder.DMY ? 1 : 0;
            monthFirst += order == ReadOptions.DateOrder.MDY ? 1 : 0;
        }
    }

    public void addAll(Evidence other) {
        points += other.points;
        commas += other.commas;
        dayFirst += other.dayFirst;
        monthFirst += other.monthFirst;
    }

    /** What the options say, else most of this column's cells, else most of the table's. */
    public Conventions settle(Evidence table, ReadOptions options, boolean semicolons) {
        Evidence marks = points != commas ? this : table;
        Evidence orders = dayFirst != monthFirst ? this : table;
        Character mark =
                marks.points == marks.commas ? null : Character.valueOf(marks.points > marks.commas ? '.' : ',');
        ReadOptions.DateOrder order = orders.dayFirst == orders.monthFirst
                ? null
                : orders.dayFirst > orders.monthFirst ? ReadOptions.DateOrder.DMY : ReadOptions.DateOrder.MDY;
        return new Conventions(
                options.decimalMark() != null ? options.decimalMark() : mark,
                semicolons,
                options.dateOrder() != null ? options.dateOrder() : order);
    }

    private void count(boolean readsWithPoint, boolean readsWithComma) {
        points += readsWithPoint && !readsWithComma ? 1 : 0;
        commas += readsWithComma && !readsWithPoint ? 1 : 0;
    }
}
