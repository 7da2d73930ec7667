package dev.rowpact.parquet;

/** Integers as bit-packed differences, in blocks of miniblocks. Sums wrap around, as the format demands. */
final class Deltas {
    private final ByteCursor in;
    private final long miniblocks;
    private final long miniblockSize;
    private long left;
    private long value;
    private boolean started;
    private long leastDelta;
    private int nextWidth;
    private long miniblocksLeft;
    private long leftInMiniblock;
    private int width;
    private long offset;

    Deltas(ByteCursor in) throws Damage {
        this.in = in;
        long blockSize = in.readVarint();
        miniblocks = in.readVarint();
        left = in.readVarint();
        value = in.readZigzag();
        if (blockSize <= 0
                || miniblocks <= 0
                || miniblocks > blockSize
                || (blockSize | left) >>> 31 != 0
                || blockSize % (8 * miniblocks) != 0) {
            throw new Damage("a page of deltas has impossible sizes");
        }
        miniblockSize = blockSize / miniblocks;
    }

    /** Reads from here, and moves the cursor to what follows the deltas. */
    static Deltas takeFrom(ByteCursor in) throws Damage {
        Deltas deltas = new Deltas(in.copy());
        Deltas skipped = new Deltas(in);
        for (long rest = skipped.left - 1; rest > 0; rest -= skipped.miniblockSize) {
            skipped.startMiniblock();
        }
        return deltas;
    }

    long next() throws Damage {
        if (left-- <= 0) {
            throw ByteCursor.cutShort();
        }
        if (!started) {
            started = true;
            return value;
        }
        if (leftInMiniblock == 0) {
            startMiniblock();
        }
        leftInMiniblock--;
        value += leastDelta + in.bits(offset, width);
        offset += width;
        return value;
    }

    private void startMiniblock() throws Damage {
        if (miniblocksLeft == 0) {
            leastDelta = in.readZigzag();
            nextWidth = in.take(miniblocks);
            miniblocksLeft = miniblocks;
        }
        miniblocksLeft--;
        width = in.bytes[nextWidth++] & 0xff;
        if (width > 64) {
            throw new Damage("a page has deltas of more than 64 bits");
        }
        offset = 8L * in.take(Math.min(miniblockSize / 8 * width, in.remaining()));
        leftInMiniblock = miniblockSize;
    }
}
