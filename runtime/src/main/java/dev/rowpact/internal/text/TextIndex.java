package dev.rowpact.internal.text;

import java.util.Arrays;
import java.util.List;

/** A fixed list of texts that can be searched with a slice of UTF-8, without making a string. */
public final class TextIndex {
    // At 8 + n, the mask for the first n bytes of a word.
    private static final long[] MASKS = masks();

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
        heads = new long[texts.size() * 2];
        // Sparse, so that nearly every search ends at its first slot.
        slots = new int[Integer.highestOneBit(Math.max(256, texts.size() * 4))];
        shift = Long.numberOfLeadingZeros(slots.length - 1L);
        Arrays.fill(slots, -1);
        for (int i = 0; i < texts.size(); i++) {
            int length = offsets[i + 1] - offsets[i];
            heads[i * 2] = first(bytes, offsets[i], length);
            heads[i * 2 + 1] = second(bytes, offsets[i], length);
            int slot = slot(heads[i * 2], heads[i * 2 + 1], bytes, offsets[i], offsets[i + 1]);
            while (slots[slot] >= 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = i;
        }
    }

    /** The position in the list of the text in this slice, or -1. */
    public int indexOf(byte[] text, int start, int end) {

        int length = end - start;
        long first = first(text, start, length);
        long second = second(text, start, length);
        for (int slot = slot(first, second, text, start, end); ; slot = (slot + 1) & (slots.length - 1)) {
            int i = slots[slot];
            if (i < 0
                    || (((heads[i * 2] ^ first) | (heads[i * 2 + 1] ^ second) | (offsets[i + 1] - offsets[i] - length))
                                    == 0
                            && (length <= 16 || Arrays.equals(bytes, offsets[i], offsets[i + 1], text, start, end)))) {
                return i;
            }
        }
    }

    private int slot(long first, long second, byte[] text, int start, int end) {
        long hash = end - start <= 16 ? first + Long.rotateLeft(second, 29) : Bytes.hash(text, start, end, 1);
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> shift);
    }

    // Masks and not branches, since the lengths of a column's texts cannot be predicted.
    private static long first(byte[] text, int start, int length) {
        return Bytes.word(text, start) & MASKS[8 + Math.min(length, 16)];
    }

    private static long second(byte[] text, int start, int length) {
        return Bytes.word(text, start + 8) & MASKS[Math.min(length, 16)];
    }

    private static long[] masks() {
        long[] masks = new long[25];
        for (int i = 9; i < masks.length; i++) {
            masks[i] = i < 16 ? (1L << ((i - 8) * 8)) - 1 : -1;
        }
        return masks;
    }
}
