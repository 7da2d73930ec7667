package dev.rowpact.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The container of an xls file, a small file system of chained sectors (MS-CFB). POI has a reader of it, but complains
 * on the console unless it is given a Log4j provider, and a library must not choose one for its application.
 */
final class CompoundFile {
    private static final long MAGIC = 0xE11AB1A1E011CFD0L;
    private static final int HEADER = 512;
    private static final int TABLES_IN_HEADER = 109;
    private static final int ENTRY = 128;
    private static final int MINI_SECTOR = 64;
    private static final int MINI_STREAM_BELOW = 4096;
    private static final int END_OF_CHAIN = -2;

    /** A stream's bytes. */
    interface Stream {
        /** Fills the array from this position, or throws. */
        void read(long position, byte[] into, int offset, int length) throws IOException;
    }

    private final FileChannel file;
    private final Limits limits;
    private final ByteBuffer header;
    private final int sectorSize;
    private final int[] table;
    private final ByteBuffer directory;

    CompoundFile(FileChannel file, Limits limits) throws IOException {
        this.file = file;
        this.limits = limits;
        header = load(this::readFile, 0, HEADER);
        int shift = header.getShort(30);
        if (shift != 9 && shift != 12) {
            throw Failures.damaged("its header is not valid");
        }
        sectorSize = 1 << shift;
        table = readTable();
        directory = loadChain(header.getInt(48));
    }

    static boolean isOne(byte[] head) {
        return head.length >= Long.BYTES
                && ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getLong() == MAGIC;
    }

    static boolean isOne(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return isOne(in.readNBytes(Long.BYTES));
        }
    }

    /** A stream in the root folder. Embedded workbooks have streams of the same names in folders of their own. */
    @Nullable
    SectorStream find(String name) throws IOException {
        BitSet seen = new BitSet();
        Deque<Integer> siblings = new ArrayDeque<>(List.of(entry(0).getInt(76)));
        while (!siblings.isEmpty()) {
            int index = siblings.pop();
            if (index < 0 || seen.get(index)) {
                continue;
            }
            ByteBuffer entry = entry(index);
            seen.set(index);
            int length = Math.max(0, Math.min(32, entry.getShort(64) / 2) - 1);
            if (entry.get(66) == 2
                    && entry.asCharBuffer().limit(length).toString().equalsIgnoreCase(name)) {
                return stream(entry.getInt(116), Integer.toUnsignedLong(entry.getInt(120)));
            }
            siblings.addAll(List.of(entry.getInt(68), entry.getInt(72)));
        }
        return null;
    }

    private SectorStream stream(int start, long size) throws IOException {
        if (size >= MINI_STREAM_BELOW) {
            return new SectorStream(this::readSectors, chain(table, start), sectorSize, size);
        }
        ByteBuffer bytes = loadChain(header.getInt(60));
        int[] miniTable = new int[bytes.capacity() / Integer.BYTES];
        bytes.asIntBuffer().get(miniTable);
        return new SectorStream(wholeChain(entry(0).getInt(116)), chain(miniTable, start), MINI_SECTOR, size);
    }

    private ByteBuffer entry(int index) throws IOException {
        if (index >= directory.capacity() / ENTRY) {
            throw Failures.damaged("its directory is not valid");
        }
        return directory.slice(index * ENTRY, ENTRY).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int[] readTable() throws IOException {
        int count = header.getInt(44);
        if (count < 0 || (long) count * sectorSize > Math.min(file.size(), Integer.MAX_VALUE)) {
            throw Failures.damaged("its header is not valid");
        }
        limits.hold((long) count * sectorSize);
        int perSector = sectorSize / Integer.BYTES;
        int[] entries = new int[count * perSector];
        ByteBuffer places = header.slice(76, TABLES_IN_HEADER * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int morePlaces = header.getInt(68);
        for (int i = 0; i < count; i++) {
            if (!places.hasRemaining()) {
                places = loadSector(morePlaces);
                morePlaces = places.getInt(sectorSize - Integer.BYTES);
                places.limit(sectorSize - Integer.BYTES);
            }
            loadSector(places.getInt()).asIntBuffer().get(entries, i * perSector, perSector);
        }
        return entries;
    }

    private int[] chain(int[] next, int start) throws IOException {
        int length = 0;
        for (int sector = start; sector != END_OF_CHAIN; sector = next[sector]) {
            if (sector < 0 || sector >= next.length || ++length > next.length) {
                throw Failures.damaged("a chain of its sectors is broken");
            }
        }
        limits.hold((long) length * Integer.BYTES);
        int[] sectors = new int[length];
        for (int i = 0; i < length; i++) {
            sectors[i] = i == 0 ? start : next[sectors[i - 1]];
        }
        return sectors;
    }

    private SectorStream wholeChain(int start) throws IOException {
        int[] sectors = chain(table, start);
        return new SectorStream(this::readSectors, sectors, sectorSize, (long) sectors.length * sectorSize);
    }

    private ByteBuffer loadChain(int start) throws IOException {
        SectorStream stream = wholeChain(start);
        if (stream.size() > Math.min(file.size(), Integer.MAX_VALUE)) {
            throw Failures.damaged("a chain of its sectors is broken");
        }
        limits.hold(stream.size());
        return load(stream, 0, (int) stream.size());
    }

    private ByteBuffer loadSector(int sector) throws IOException {
        return load(this::readSectors, Integer.toUnsignedLong(sector) * sectorSize, sectorSize);
    }

    private static ByteBuffer load(Stream from, long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        from.read(position, bytes, 0, length);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void readSectors(long position, byte[] into, int offset, int length) throws IOException {
        readFile(sectorSize + position, into, offset, length);
    }

    private void readFile(long position, byte[] into, int offset, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(into, offset, length);
        while (buffer.hasRemaining()) {
            if (file.read(buffer, position + buffer.position() - offset) < 0) {
                throw Failures.damaged("the file ends too early");
            }
        }
    }
}
