package dev.rowpact.internal.checks;

import java.util.List;

/** A comparison, as the signs of a difference that it accepts. */
public record Operator(String symbol, boolean less, boolean equal, boolean greater) {
    public static final Operator LESS = new Operator("<", true, false, false);
    public static final Operator AT_MOST = new Operator("<=", true, true, false);
    public static final Operator GREATER = new Operator(">", false, false, true);
    public static final Operator AT_LEAST = new Operator(">=", false, true, true);
    public static final Operator EQUAL = new Operator("==", false, true, false);
    public static final Operator UNEQUAL = new Operator("!=", true, false, true);

    /** Longer symbols first, as a parser must try them. */
    static final List<Operator> ALL = List.of(AT_MOST, AT_LEAST, EQUAL, UNEQUAL, LESS, GREATER);

    /** Takes -1, 0 or 1, and accepts nothing else, such as the sign of unordered values. */
    public boolean accepts(int sign) {
        return (less && sign == -1) || (equal && sign == 0) || (greater && sign == 1);
    }

    public boolean holds(long a, long b) {
        if (isEquality()) {
            return equal ? a == b : a != b;
        }
        return less ? (equal ? a <= b : a < b) : (equal ? a >= b : a > b);
    }

    /** Nothing holds for NaN. */
    public boolean holds(double a, double b) {
        if (isEquality()) {
            return equal ? a == b : (a < b || a > b);
        }
        return less ? (equal ? a <= b : a < b) : (equal ? a >= b : a > b);
    }

    /** The operator that says the same with its sides swapped. */
    public Operator mirrored() {
        return isEquality() ? this : less ? (equal ? AT_LEAST : GREATER) : (equal ? AT_MOST : LESS);
    }

    public boolean isEquality() {
        return less == greater;
    }
}
