package dev.rowpact.internal.profile;

import dev.rowpact.internal.types.FloatingType;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** Places floats or doubles in one level of the decimal scale. An edge is rounded as a value is, so 0.3 is not below "0.3". */
final class FloatingCells {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private final boolean single;
    private final int level;
    private final double power;

    FloatingCells(FloatingType type, int level) {
        this.single = type == FloatingType.FLOAT;
        this.level = level;
        this.power = Math.abs(level) < POWERS.length ? POWERS[Math.abs(level)] : 0;
    }

    /** The finest level whose edges the type can tell apart. */
    static int finestLevel(FloatingType type, double low, double high) {
        boolean single = type == FloatingType.FLOAT;
        return DecimalScale.finestLevel(
                new BigDecimal(low), new BigDecimal(high), single ? 6 : 15, single ? -44 : -323);
    }

    /** The last cell whose edge is not above a finite value. */
    long cellOf(double value) {
        long cell = power == 0
                ? DecimalScale.cellOf(new BigDecimal(value), level)
                : (long) Math.floor(level < 0 ? value * power : value / power);
        while (edge(cell) > value) {
            cell--;
        }
        while (edge(cell + 1) <= value) {
            cell++;
        }
        return cell;
    }

    private double edge(long cell) {
        double edge = power == 0
                ? BigDecimal.valueOf(cell, -level).doubleValue()
                : level < 0 ? (double) cell / power : (double) cell * power;
        return single ? (float) edge : edge;
    }
}
