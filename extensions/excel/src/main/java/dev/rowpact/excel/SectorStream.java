package dev.rowpact.excel;

import java.io.IOException;

/** A stream of a compound file, whose bytes lie in the given sectors of a larger one. */
final class SectorStream implements CompoundFile.Stream {
    private final CompoundFile.Stream outer;
    private final int[] sectors;
    private final int sectorSize;
    private final long size;

    SectorStream(CompoundFile.Stream outer, int[] sectors, int sectorSize, long size) throws IOException {
        if (size > (long) sectors.length * sectorSize) {
            throw Failures.damaged("a stream is shorter than it says");
        }
        this.outer = outer;
        this.sectors = sectors;
        this.sectorSize = sectorSize;
        this.size = size;
    }

    long size() {
        return size;
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        if (position + length > size) {
            throw Failures.damaged("a stream ends too early");
        }
        for (int done = 0; done < length; ) {
            int index = (int) ((position + done) / sectorSize);
            int within = (int) ((position + done) % sectorSize);
            int run = sectorSize - within;
            // Sectors mostly follow each other, and are then read at once.
            for (int i = index; run < length - done && sectors[i + 1] == sectors[i] + 1; i++) {
                run += sectorSize;
            }
            run = Math.min(run, length - done);
            outer.read((long) sectors[index] * sectorSize + within, into, offset + done, run);
            done += run;
        }
    }
}
