package dev.rowpact.internal.text;

import java.util.Arrays;
import java.util.List;

/** A fixed list of texts that can be searched with a slice of UTF-8, without making a string. */
public final class TextIndex {
    private final byte[] bytes;
    private final int[] offsets;
    private final long[] heads;
    private final int[] slots;
    private final int shift;

    public TextIndex(List<String> texts) {
        Bytes all = new Bytes();
        offsets = new int[texts.size() + 1];
        for (int i = 0; i < texts.size(); i++) {
            all.append(texts.get(i));
            offsets[i + 1] = all.size();
        }
        bytes = all.array();
        heads = new long[texts.size()];
        // Sparse, so that nearly every search ends at its first slot.
        slots = new int[Integer.highestOneBit(Math.max(256, texts.size() * 4))];
        shift = Long.numberOfLeadingZeros(slots.length - 1L);
        Arrays.fill(slots, -1);
        for (int i = 0; i < texts.size(); i++) {
            heads[i] = head(bytes, offsets[i], offsets[i + 1]);
            int slot = slot(heads[i], bytes, offsets[i], offsets[i + 1]);
            while (slots[slot] >= 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = i;
        }
    }

    /** The position in the list of the text in this slice, or -1. */
    public int indexOf(byte[] text, int start, int end) {
        long head = head(text, start, end);
        int length = end - start;
        for (int slot = slot(head, text, start, end); ; slot = (slot + 1) & (slots.length - 1)) {
            int i = slots[slot];
            if (i < 0
                    || (heads[i] == head
                            && offsets[i + 1] - offsets[i] == length
                            && (length <= 8 || Arrays.equals(bytes, offsets[i], offsets[i + 1], text, start, end)))) {
                return i;
            }
        }
    }

    private int slot(long head, byte[] text, int start, int end) {
        long hash = end - start <= 16
                ? head * 0x9E3779B97F4A7C15L + tail(text, start, end)
                : Bytes.hash(text, start, end, 1);
        return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> shift);
    }

    private static long head(byte[] text, int start, int end) {
        return end - start < 8 ? Bytes.shortWord(text, start, end - start) : Bytes.word(text, start);
    }

    private static long tail(byte[] text, int start, int end) {
        return end - start <= 8 ? 0 : Bytes.word(text, end - 8);
    }
}
