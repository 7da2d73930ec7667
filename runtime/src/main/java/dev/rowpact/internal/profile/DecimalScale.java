package dev.rowpact.internal.profile;

import dev.rowpact.internal.types.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;

/** For numbers: the cells of a level are ten to that power wide. */
enum DecimalScale implements Scale {
    INSTANCE;

    /** The most digits of which a long holds any number. */
    static final int LONG_DIGITS = 18;

    private static final List<Integer> WIDTHS = List.of(1, 2, 5, 10);
    private static final long[] POWERS =
            LongStream.iterate(1, power -> power * 10).limit(LONG_DIGITS + 1).toArray();

    /** The finest level at which cells from one number to another have so many digits, but not one below the least. */
    static int finestLevel(BigDecimal low, BigDecimal high, int digits, int least) {
        BigDecimal largest = low.abs().max(high.abs());
        return largest.signum() == 0 ? least : Math.max(least, largest.precision() - largest.scale() - digits);
    }

    static long cellOf(BigDecimal number, int level) {
        return number.signum() == 0
                ? 0
                : number.scaleByPowerOfTen(-level)
                        .setScale(0, RoundingMode.FLOOR)
                        .longValueExact();
    }

    /** The cell of a number that is a whole multiple of ten to some power. */
    static long cellOf(long unscaled, int power, int level) {
        return level >= power || unscaled == 0
                ? INSTANCE.coarsen(unscaled, power, Math.max(power, level))
                : unscaled * POWERS[power - level];
    }

    @Override
    public long coarsen(long cell, int from, int to) {
        return from == to ? cell : to - from > LONG_DIGITS ? cell >> 63 : Math.floorDiv(cell, POWERS[to - from]);
    }

    @Override
    public List<Integer> binWidths(int level) {
        return WIDTHS;
    }

    @Override
    public String edge(BigInteger cell, int level) {
        return Decimals.written(new BigDecimal(cell, -level));
    }
}
