package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.IntegerType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The form of a key in a log: a head, a place, the key's words, and any supplement. The head is the high bits of a hash
 * and the number of those words. One integer needs no words, since its head is all of it, scrambled.
 */
final class LogEntries {
    /** The bits of a head from here up are a hash, whatever the key. The top eight are its partition. */
    static final int HASH_SHIFT = 28;

    private final List<BoundColumn> columns;
    private final @Nullable Scrambler scrambler;
    private final long lengthBits;

    /** Whether the first row of a key that is repeated is reported as well. */
    final boolean firstFailsToo;

    // For one column without a type, whose short integers need no words either.
    private final @Nullable Scrambler shortScrambler;

    LogEntries(List<BoundColumn> columns, boolean firstFailsToo) {
        this.firstFailsToo = firstFailsToo;
        this.shortScrambler =
                columns.size() == 1 && columns.get(0).type() instanceof DynamicType ? new Scrambler() : null;
        this.columns = columns;
        this.scrambler = columns.size() == 1 && columns.get(0).type() instanceof IntegerType ? new Scrambler() : null;
        this.lengthBits = scrambler != null ? 0 : (1L << HASH_SHIFT) - 1;
    }

    /** Reads a block's keys, with their heads in place of their hashes. */
    void readKeys(Block block, BlockKeys keys) {
        if (scrambler != null) {
            keys.select(block);
            scramble(((LongVector) block.vector(columns.get(0).index())).values(), keys, scrambler);
        } else if (shortScrambler != null) {
            keys.select(block);
            readDynamic((DynamicVector) block.vector(columns.get(0).index()), keys, shortScrambler);
        } else {
            keys.read(block, true);
            for (int i = 0; i < keys.count; i++) {
                keys.hashes[i] = head(keys, i);
            }
        }
    }

    private long head(BlockKeys keys, int i) {
        return (keys.hashes[i] & ~lengthBits) | (keys.offsets[i + 1] - keys.offsets[i]) >> 3;
    }

    private void readDynamic(DynamicVector values, BlockKeys keys, Scrambler scrambler) {
        for (int i = 0; i < keys.count; i++) {
            long integer = values.equalInteger(keys.rows[i]);
            if (Scrambler.isShort(integer)) {
                keys.hashes[i] = scrambler.scrambleShort(integer);
                keys.offsets[i + 1] = keys.offsets[i];
            } else {
                keys.readOne(i, values);
                keys.hashes[i] = head(keys, i);
            }
        }
    }

    private static void scramble(long[] values, BlockKeys keys, Scrambler scrambler) {
        for (int i = 0; i < keys.count; i++) {
            keys.hashes[i] = scrambler.scramble(values[keys.rows[i]]);
        }
    }

    static long row(long[] words, int entry) {
        return KeyPlaces.row(words[entry + 1]);
    }

    private int keyEnd(long[] words, int entry) {
        return entry + 2 + (int) (words[entry] & lengthBits);
    }

    int end(long[] words, int entry) {
        int keyEnd = keyEnd(words, entry);
        return KeyPlaces.isSupplemented(words[entry + 1]) ? keyEnd + (int) words[keyEnd] : keyEnd;
    }

    boolean haveSameKey(long[] words, int one, int other) {
        return words[one] == words[other]
                && Arrays.equals(words, one + 2, keyEnd(words, one), words, other + 2, keyEnd(words, other));
    }

    /** Puts an entry's key, as {@link BlockKeys} had it. */
    Payload key(long[] words, int entry, Payload out) {
        if (shortScrambler != null && (words[entry] & lengthBits) == 0) {
            DynamicVector.appendKey(shortScrambler.unscrambleShort(words[entry]), out.bytes());
            out.padToWord();
            return out;
        }
        return scrambler != null
                ? out.putLong(scrambler.unscramble(words[entry]))
                : put(words, entry + 2, keyEnd(words, entry), out);
    }

    void report(long[] words, int entry, long otherRow, SpanningJudge.LateFailures out) {
        long place = words[entry + 1];
        out.add(
                KeyPlaces.row(place),
                () -> KeyPlaces.failure(
                        columns,
                        place,
                        key(words, entry, new Payload()),
                        put(words, keyEnd(words, entry) + 1, end(words, entry), new Payload()),
                        otherRow));
    }

    static Payload put(long[] words, int from, int to, Payload out) {
        for (int at = from; at < to; at++) {
            out.putLong(words[at]);
        }
        return out;
    }
}
