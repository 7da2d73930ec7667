package dev.rowpact.internal.stats;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.Decimals;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** The count, sums and sums of products of some columns, over the rows where all are finite. */
public final class Moments implements Serializable {
    private static final long serialVersionUID = 1;

    static final MathContext PRECISION = new MathContext(60);

    private final BigDecimal[] sums;
    private final BigDecimal[][] products;
    private long count;

    Moments(int columns) {
        sums = new BigDecimal[columns];
        products = new BigDecimal[columns][columns];
        Arrays.fill(sums, BigDecimal.ZERO);
        Arrays.setAll(products, column -> sums.clone());
    }

    /** For one column whose sums are known. */
    public static Moments ofSums(long count, BigDecimal sum, BigDecimal squares) {
        Moments moments = new Moments(1);
        moments.count = count;
        moments.sums[0] = sum;
        moments.products[0][0] = squares;
        return moments;
    }

    static Moments of(Block block, List<BoundColumn> columns) {
        Moments moments = new Moments(columns.size());
        BigDecimal[] point = new BigDecimal[columns.size()];
        for (int row = 0; row < block.size(); row++) {
            if (block.hasValues(columns, row) && read(block, columns, row, point)) {
                moments.count++;
                for (int i = 0; i < point.length; i++) {
                    moments.sums[i] = moments.sums[i].add(point[i]);
                    for (int j = 0; j <= i; j++) {
                        moments.products[i][j] = moments.products[i][j].add(point[i].multiply(point[j]));
                    }
                }
            }
        }
        return moments;
    }

    /** Reads a row's values, and returns false if one is not finite. */
    static boolean read(Block block, List<BoundColumn> columns, int row, BigDecimal[] point) {
        for (int i = 0; i < point.length; i++) {
            Object value = block.vector(columns.get(i).index()).get(row);
            if (!Decimals.isFinite(value)) {
                return false;
            }
            point[i] = Decimals.of((Number) value);
        }
        return true;
    }

    static String show(BigDecimal number) {
        BigDecimal rounded = number.scale() > 6
                ? number.round(new MathContext(Math.max(10, number.precision() - number.scale())))
                : number;
        return Math.abs(rounded.scale()) > 20
                ? rounded.stripTrailingZeros().toString()
                : rounded.stripTrailingZeros().toPlainString();
    }

    public Moments plus(Moments other) {
        Moments both = new Moments(sums.length);
        both.add(this);
        both.add(other);
        return both;
    }

    void add(Moments other) {
        count += other.count;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sums[i].add(other.sums[i]);
            for (int j = 0; j <= i; j++) {
                products[i][j] = products[i][j].add(other.products[i][j]);
            }
        }
    }

    public long count() {
        return count;
    }

    BigDecimal sum(int column) {
        return sums[column];
    }

    public BigDecimal mean(int column) {
        return sums[column].divide(
                BigDecimal.valueOf(count), new MathContext(sums[column].precision() + PRECISION.getPrecision()));
    }

    /** The value's distance from the mean, times the count, which is exact. */
    BigDecimal scaledDeviation(int column, BigDecimal value) {
        return value.multiply(BigDecimal.valueOf(count)).subtract(sums[column]);
    }

    /** The sample covariance times n(n - 1), which is exact. */
    BigDecimal scaledCovariance(int i, int j) {
        return products[Math.max(i, j)][Math.min(i, j)]
                .multiply(BigDecimal.valueOf(count))
                .subtract(sums[i].multiply(sums[j]));
    }

    /** The sample standard deviation, of at least two rows. */
    public BigDecimal standardDeviation(int column) {
        return scaledCovariance(column, column)
                .divide(BigDecimal.valueOf(count).multiply(BigDecimal.valueOf(count - 1)), PRECISION)
                .sqrt(PRECISION);
    }
}
