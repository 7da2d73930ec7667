package dev.rowpact.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The strings that cells refer to by number. They are packed as UTF-8, which takes a third of the room of objects. */
final class SharedStrings {
    private static final int PAGE = 1 << 16;
    private static final int EXCELS_LONGEST_CELL = 32_767;

    private final Limits limits;
    private final long fileSize;
    private final List<byte[]> pages = new ArrayList<>();
    /** Strings with half a surrogate pair, which UTF-8 would turn into a question mark. */
    private final Map<Integer, String> illFormed = new HashMap<>();

    private long[][] ends = new long[1][];
    private int count;
    private long size;
    private long oversizeServed;

    SharedStrings(Limits limits, long fileSize) {
        this.limits = limits;
        this.fileSize = fileSize;
    }

    void add(String text) throws IOException {
        long length = Cells.utf8Length(text);
        limits.hold(Long.BYTES + Math.max(length, 0));
        if (length < 0) {
            illFormed.put(count, limits.hold(text));
        } else {
            append(text.getBytes(UTF_8));
        }
        if (count % PAGE == 0) {
            ends = Arrays.copyOf(ends, count / PAGE + 1);
            ends[count / PAGE] = new long[PAGE];
        }
        ends[count / PAGE][count % PAGE] = size;
        count++;
    }

    String get(int index) throws IOException {
        if (index < 0 || index >= count) {
            throw Failures.damaged("a cell refers to shared string " + index + ", but there are " + count);
        }
        String text = illFormed.isEmpty() ? null : illFormed.get(index);
        if (text == null) {
            text = decode(index == 0 ? 0 : end(index - 1), end(index));
        }
        if (text.length() > EXCELS_LONGEST_CELL) {
            // One huge string in every row inflates a file as surely as a zip bomb does.
            oversizeServed += text.length();
            limits.checkRatio("the text of the cells", oversizeServed, fileSize);
        }
        return text;
    }

    private long end(int index) {
        return ends[index / PAGE][index % PAGE];
    }

    private void append(byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            int offset = (int) (size % PAGE);
            if (offset == 0) {
                pages.add(new byte[PAGE]);
            }
            int length = Math.min(bytes.length - done, PAGE - offset);
            System.arraycopy(bytes, done, pages.get(pages.size() - 1), offset, length);
            done += length;
            size += length;
        }
    }

    private String decode(long start, long end) {
        byte[] bytes = new byte[(int) (end - start)];
        for (long at = start; at < end; ) {
            int offset = (int) (at % PAGE);
            int length = (int) Math.min(end - at, PAGE - offset);
            System.arraycopy(pages.get((int) (at / PAGE)), offset, bytes, (int) (at - start), length);
            at += length;
        }
        return new String(bytes, UTF_8);
    }
}
