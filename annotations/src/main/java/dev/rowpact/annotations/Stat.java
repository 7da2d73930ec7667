package dev.rowpact.annotations;

/** A statistic of a column's values. */
public enum Stat {
    /** The least value. */
    MIN,
    /** The greatest value. */
    MAX,
    /** The sum. */
    SUM,
    /** The arithmetic mean. */
    MEAN,
    /** The middle value, or the mean of the middle two. */
    MEDIAN,
    /** A quantile, interpolated linearly between the two nearest values. */
    QUANTILE,
    /** The sample standard deviation. */
    STD_DEV,
    /** The number of different values. */
    DISTINCT_COUNT,
    /** The number of different values, divided by the number of values. */
    DISTINCT_SHARE
}
