package dev.rowpact.internal.records;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Plan;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.RuleHandle;
import dev.rowpact.spi.Violations;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records, checked by their generated validator. Only the columns of rules that span rows become vectors. */
final class RecordBatch extends Batch implements Violations {
    private static final int MOST_RECORDS = 2048;

    private final Iterator<?> source;
    private final RecordBinding<Object> binding;
    private final Bytes bytes = new Bytes();
    private final @Nullable Vector[] vectors;
    private final int[] nulls;
    private final int[] skips;
    private final Map<Integer, String> unreadable = new HashMap<>();
    private @Nullable Object[] records = new Object[1];
    private int size;
    private int current;

    RecordBatch(Plan plan, Iterator<?> source) {
        super(plan);
        this.source = source;
        this.binding = schema.binding();
        this.vectors = new Vector[schema.columns().size()];
        this.nulls = new int[vectors.length];
        this.skips = new int[schema.rules().size()];
        for (BoundRule rule : schema.rules()) {
            if (plan.runs(rule.index()) && rule.judge() instanceof SpanningJudge) {
                for (BoundColumn column : rule.judge().columns()) {
                    vectors[column.index()] = Vector.of(column.type());
                }
            }
        }
    }

    @Override
    protected boolean fill(int mostRows) {
        int most = Math.min(mostRows, MOST_RECORDS);
        int count = 0;
        while (count < most && source.hasNext()) {
            if (count == records.length) {
                records = Arrays.copyOf(records, Math.min(MOST_RECORDS, count * 16));
            }
            records[count++] = source.next();
        }
        size = count;
        unreadable.clear();
        return count > 0;
    }

    @Override
    protected void truncate(int size) {
        this.size = size;
    }

    @Override
    protected void checkRows() {
        try {
            checkReadable();
        } catch (Throwable thrown) {
            // Finding the culprits afterwards keeps the cost of a guard away from sound records.
            UserCode.rethrowIfFatal(thrown);
            setAsideUnreadable();
            checkReadable();
        }
    }

    private void checkReadable() {
        Arrays.fill(nulls, 0);
        Arrays.fill(skips, 0);
        Failures malformed = failures(schema.malformedRowRule());
        for (int row = 0; row < size; row++) {
            Object record = records[row];
            if (record == null) {
                malformed.add(row, unreadable.getOrDefault(row, "the record is null"));
            } else {
                current = row;
                binding.validate(record, this);
            }
        }
        malformed.addChecked(size);
        countChecked(size - malformed.count());
        bytes.resize(0);
        for (BoundColumn column : schema.columns()) {
            Vector vector = vectors[column.index()];
            if (vector != null) {
                fillVector(column, vector);
            }
        }
    }

    private void setAsideUnreadable() {
        for (BoundRule rule : schema.rules()) {
            if (!(rule.judge() instanceof SpanningJudge)) {
                failures(rule.index()).clearFrom(0);
            }
        }
        for (int row = 0; row < size; row++) {
            for (BoundColumn column : schema.columns()) {
                try {
                    UserType.probe(value(column.index(), row));
                } catch (Throwable thrown) {
                    unreadable.put(row, "reading " + column.spec().component() + " threw " + UserCode.describe(thrown));
                    records[row] = null;
                }
            }
        }
    }

    private void countChecked(int sound) {
        for (BoundRule rule : schema.rules()) {
            if (rule.declared() != null && plan.runs(rule.index()) && !(rule.judge() instanceof SpanningJudge)) {
                int nullCells = rule.judge() instanceof CellJudge cell
                        ? nulls[cell.column().index()]
                        : 0;
                failures(rule.index()).addChecked(sound - nullCells - skips[rule.index()]);
            }
        }
    }

    private void fillVector(BoundColumn column, Vector vector) {
        vector.reset(size, bytes);
        long[] longs = column.spec().isPrimitive() && column.type() instanceof IntegerType
                ? ((LongVector) vector).values()
                : null;
        for (int row = 0; row < size; row++) {
            Object record = records[row];
            if (record == null) {
                vector.setUnreadable(row);
            } else if (longs != null) {
                longs[row] = binding.getLong(record, column.index());
            } else {
                Object value = binding.get(record, column.index());
                if (value == null) {
                    vector.setNull(row);
                } else {
                    if (column.type() instanceof UserType) {
                        UserType.probe(value);
                    }
                    vector.set(row, value);
                }
            }
        }
    }

    @Override
    public boolean add(RuleHandle rule, @Nullable Object detail) {
        if (detail instanceof Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
        }
        if (plan.runs(rule.index())) {
            failures(rule.index()).add(current, detail);
        }
        return true;
    }

    @Override
    public boolean skip(RuleHandle rule) {
        skips[rule.index()]++;
        return true;
    }

    @Override
    public boolean skipNull(int column) {
        nulls[column]++;
        return true;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Vector vector(int column) {
        return requireNonNull(vectors[column]);
    }

    @Override
    public @Nullable Object value(int column, int row) {
        Object record = records[row];
        return record == null ? null : binding.get(record, column);
    }

    @Override
    public @Nullable String written(int column, int row) {
        Object value = value(column, row);
        return value == null ? null : schema.columns().get(column).type().format(value);
    }

    @Override
    public boolean wasPadded(int column, int row) {
        return false;
    }

    @Override
    public @Nullable Object record(int row) {
        return records[row];
    }

    @Override
    protected long line(int row) {
        return 0;
    }

    @Override
    protected @Nullable String writtenRow(int row) {
        return null;
    }
}
