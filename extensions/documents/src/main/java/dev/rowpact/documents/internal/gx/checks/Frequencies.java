package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.spill.Key;
import dev.rowpact.internal.spill.KeyMap;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.text.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** How often each value of a column appears, exactly and for any number of values. It can list only the first few thousand. */
final class Frequencies {
    static final int MOST_LISTED = 10_000;

    /** A value and how often it appears. */
    record Counted(Object value, long count) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Listed(Object value, byte[] key) {}

    private final long seed = ThreadLocalRandom.current().nextLong();
    private final KeyMap counts;
    private final List<Listed> listed = new ArrayList<>();
    private final Bytes bytes = new Bytes();
    private final Key key = new Key();
    private final Payload payload = new Payload();
    private long distinct;

    Frequencies(Workspace workspace) {
        this.counts = new KeyMap(workspace);
    }

    /** Returns how often the value has now appeared. */
    long add(DynamicVector values, int row) {
        bytes.resize(0);
        values.appendKey(row, bytes);
        long count = count() + 1;
        counts.put(key, payload.clear().putLong(count));
        if (count == 1 && ++distinct <= MOST_LISTED) {
            listed.add(new Listed(values.get(row), Arrays.copyOf(bytes.array(), bytes.size())));
        }
        return count;
    }

    long distinct() {
        return distinct;
    }

    boolean listsAll() {
        return distinct <= MOST_LISTED;
    }

    /** The values that it can list, in the order of their first rows. */
    List<Counted> listed() {
        List<Counted> all = new ArrayList<>();
        for (Listed one : listed) {
            bytes.resize(0);
            bytes.append(one.key(), 0, one.key().length);
            all.add(new Counted(one.value(), count()));
        }
        return all;
    }

    void release() {
        counts.close();
    }

    private long count() {
        key.set(bytes.array(), 0, bytes.size(), Bytes.hash(bytes.array(), 0, bytes.size(), seed));
        return counts.get(key, payload) ? payload.getLong() : 0;
    }
}
