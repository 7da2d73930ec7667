package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A few texts that each have a slot to themselves, so that a look-up takes one comparison and follows no chain. */
@SuppressWarnings("ArrayRecordComponent")
record SlottedTexts(@Nullable String[] slots, int multiplier, int shift) implements CellTest {
    private static final int MOST_TEXTS = 32;
    private static final int ATTEMPTS = 100;

    /** Null if the texts are too many, or cannot be told apart by their hashes. */
    static @Nullable SlottedTexts of(Set<Object> texts) {
        if (texts.isEmpty() || texts.size() > MOST_TEXTS) {
            return null;
        }
        int size = Integer.highestOneBit(texts.size()) * 8;
        int multiplier = 1;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            multiplier *= 0x9E3779B1;
            SlottedTexts table = new SlottedTexts(new String[size], multiplier, Integer.numberOfLeadingZeros(size - 1));
            if (table.place(texts)) {
                return table;
            }
        }
        return null;
    }

    @Override
    public boolean test(Object value) {
        String text = (String) value;
        return text.equals(slots[slotOf(text)]);
    }

    private boolean place(Set<Object> texts) {
        for (Object member : texts) {
            String text = (String) member;
            if (slots[slotOf(text)] != null) {
                return false;
            }
            slots[slotOf(text)] = text;
        }
        return true;
    }

    private int slotOf(String text) {
        return (text.hashCode() * multiplier) >>> shift;
    }
}
