package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.model.BoundColumn;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A column must have one of some types. In a column of objects, that share of its values must. */
public final class ColumnType implements Measure {
    private final BoundColumn column;
    private final List<String> names;
    private final double mostly;
    private final long[] counts = new long[Dtype.values().length];
    private final Map<Dtype, String> examples = new EnumMap<>(Dtype.class);
    private boolean nulls;
    private int widestInteger;

    /** With no names, any type passes. */
    public ColumnType(BoundColumn column, List<String> names, double mostly) {
        this.column = column;
        this.names = names;
        this.mostly = mostly;
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public void add(Block block) {
        DynamicVector values = Values.of(block, column);
        nulls |= values.nullCount() > 0;
        for (int row = 0; row < block.size(); row++) {
            if (values.hasValue(row)) {
                Dtype type = Dtype.of(values, row);
                if (counts[type.ordinal()]++ == 0) {
                    examples.put(type, "row " + (block.firstRow() + row) + " has " + block.shown(column.index(), row));
                }
                if (type == Dtype.INT) {
                    long integer = values.isInteger(row) ? values.integer(row) : Long.MAX_VALUE;
                    widestInteger = Math.max(
                            widestInteger, Long.SIZE + 1 - Long.numberOfLeadingZeros(integer < 0 ? ~integer : integer));
                }
            }
        }
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public Observation judge(List<String> header) {
        Set<Dtype> wanted = EnumSet.noneOf(Dtype.class);
        names.stream()
                .filter(this::isWideEnough)
                .map(Dtype::named)
                .filter(Objects::nonNull)
                .forEach(wanted::add);
        Dtype type = ofColumn();
        List<Dtype> misfits =
                examples.keySet().stream().filter(one -> !wanted.contains(one)).toList();
        long all = Arrays.stream(counts).sum();
        long failed = misfits.stream().mapToLong(one -> counts[one.ordinal()]).sum();
        boolean passes = names.isEmpty()
                || wanted.contains(type)
                || (type == Dtype.OBJECT && (double) (all - failed) / (double) all >= mostly);
        String why = misfits.isEmpty()
                ? (nulls ? ", since it has nulls" : "")
                : ": " + examples.get(misfits.get(misfits.size() - 1));
        return new Observation(
                type.toString(),
                passes ? null : "pandas reads the column as " + type + ", not as " + String.join(" or ", names) + why);
    }

    /** A file does not say how wide its integers are, so a narrow type passes if they fit in it. */
    private boolean isWideEnough(String name) {
        return !name.matches("int\\d+")
                || Dtype.named(name) == null
                || Integer.parseInt(name.substring(3)) >= widestInteger;
    }

    private Dtype ofColumn() {
        Set<Dtype> seen = examples.keySet();
        if (Set.of(Dtype.INT, Dtype.FLOAT).containsAll(seen)) {
            boolean takesNulls = names.contains("Int64Dtype");
            return seen.equals(Set.of(Dtype.INT)) && (!nulls || takesNulls) ? Dtype.INT : Dtype.FLOAT;
        }
        return seen.equals(Set.of(Dtype.TIME))
                ? Dtype.TIME
                : seen.equals(Set.of(Dtype.BOOL)) && !nulls ? Dtype.BOOL : Dtype.OBJECT;
    }
}
