package dev.rowpact.internal.stats;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.Decimals;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers of any size. On disk a run is the position of each, and then the numbers. */
final class DecimalBuffer implements NumberBuffer {
    private static final int BYTES_FOR_DECIMAL = 64;
    private static final int DECIMALS_AT_ONCE = 2048;

    private List<BigDecimal> decimals = new ArrayList<>();
    private long footprint;

    @Override
    public void addAll(Vector values, int rows) {
        for (int row = 0; row < rows; row++) {
            if (values.hasValue(row)) {
                BigDecimal decimal = Decimals.of((Number) values.get(row));
                decimals.add(decimal);
                footprint +=
                        BYTES_FOR_DECIMAL + (decimal.precision() > 18 ? BYTES_FOR_DECIMAL + decimal.precision() : 0);
            }
        }
    }

    @Override
    public int size() {
        return decimals.size();
    }

    @Override
    public long footprint() {
        return footprint;
    }

    @Override
    public Selection.Run sort() {
        Collections.sort(decimals);
        return new Selection.Run(decimals.size(), decimals::get);
    }

    @Override
    public Selection.Run spill(ScratchFile file) {
        int count = sort().size();
        long directory = file.size();
        long end = directory + (count + 1L) * Long.BYTES;
        Payload numbers = new Payload();
        for (int from = 0; from < count; from += DECIMALS_AT_ONCE) {
            List<BigDecimal> some = decimals.subList(from, Math.min(count, from + DECIMALS_AT_ONCE));
            ByteBuffer positions =
                    ByteBuffer.allocate((some.size() + 1) * Long.BYTES).putLong(end);
            Bytes bytes = numbers.clear().bytes();
            for (BigDecimal decimal : some) {
                numbers.putDecimal(decimal);
                positions.putLong(end + bytes.size());
            }
            file.write(directory + (long) from * Long.BYTES, positions.flip());
            file.write(end, ByteBuffer.wrap(bytes.array(), 0, bytes.size()));
            end += bytes.size();
        }
        clear();
        return new Selection.Run(count, index -> read(file, directory + (long) index * Long.BYTES));
    }

    @Override
    public void clear() {
        decimals = new ArrayList<>();
        footprint = 0;
    }

    private static BigDecimal read(ScratchFile file, long directoryEntry) {
        long start = file.readLong(directoryEntry);
        int length = (int) (file.readLong(directoryEntry + Long.BYTES) - start);
        Payload number = new Payload();
        number.bytes().reserve(length);
        file.read(start, ByteBuffer.wrap(number.bytes().array(), 0, length));
        return number.getDecimal();
    }
}
