package dev.rowpact.internal.csv;

import java.util.ArrayList;
import java.util.List;

/** What scanning forgave, each with the first line where it did. */
final class ScanNotes {
    private static final long NEVER = Long.MAX_VALUE;

    private long trailing = NEVER;
    private long spaces = NEVER;
    private long joined = NEVER;

    void droppedTrailing(long line) {
        trailing = Math.min(trailing, line);
    }

    void droppedSpaces(long line) {
        spaces = Math.min(spaces, line);
    }

    void joinedLines(long line) {
        joined = Math.min(joined, line);
    }

    boolean hasJoinedLines() {
        return joined != NEVER;
    }

    /** Adds those of a block that starts on a line. */
    void add(ScanNotes block, long firstLine) {
        droppedTrailing(block.trailing == NEVER ? NEVER : firstLine + block.trailing);
        droppedSpaces(block.spaces == NEVER ? NEVER : firstLine + block.spaces);
        joinedLines(block.joined == NEVER ? NEVER : firstLine + block.joined);
    }

    List<String> upTo(long lastLine) {
        long last = Math.min(lastLine, NEVER - 1);
        List<String> notes = new ArrayList<>();
        if (trailing <= last) {
            notes.add("ignored separators at the ends of rows");
        }
        if (spaces <= last) {
            notes.add("dropped spaces around quoted cells");
        }
        if (joined <= last) {
            notes.add("read lines that each look like a row as one quoted cell, first on line " + joined
                    + "; check for stray quotes");
        }
        return notes;
    }
}
