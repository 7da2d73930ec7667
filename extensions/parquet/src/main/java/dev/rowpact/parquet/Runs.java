package dev.rowpact.parquet;

import java.util.Arrays;

/** The hybrid of repeated and bit-packed runs that holds levels, dictionary indices and booleans. */
final class Runs implements Levels {
    private final ByteCursor in;
    private final int width;
    private long left;
    private boolean packed;
    private long offset;
    private int repeated;

    Runs(ByteCursor in, int width) throws Damage {
        if (width > 32) {
            throw new Damage("a page has indices of more than 32 bits");
        }
        this.in = in;
        this.width = width;
    }

    @Override
    public int next() throws Damage {
        while (left == 0) {
            startRun();
        }
        left--;
        if (!packed) {
            return repeated;
        }
        int value = (int) in.bits(offset, width);
        offset += width;
        return value;
    }

    @Override
    public void next(int[] into, int count) throws Damage {
        for (int done = 0; done < count; ) {
            while (left == 0) {
                startRun();
            }
            int taken = (int) Math.min(left, count - done);
            if (packed) {
                in.bits(offset, width, into, done, done + taken);
                offset += (long) taken * width;
            } else {
                Arrays.fill(into, done, done + taken, repeated);
            }
            left -= taken;
            done += taken;
        }
    }

    @Override
    public boolean skipRepeated(int level, int count) throws Damage {
        while (left == 0) {
            startRun();
        }
        boolean repeats = !packed && repeated == level && left >= count;
        left -= repeats ? count : 0;
        return repeats;
    }

    private void startRun() throws Damage {
        long header = in.readVarint();
        if (header >>> 32 != 0) {
            throw new Damage("a run is longer than any page");
        }
        packed = (header & 1) != 0;
        left = header >>> 1;
        if (packed) {
            // Some writers leave out the padding of the last run. Reading a value that is missing still fails.
            offset = 8L * in.take(Math.min(left * width, in.remaining()));
            left *= 8;
        } else {
            int size = (width + 7) / 8;
            repeated = (int) in.bits(8L * in.take(size), 8 * size);
        }
    }
}
