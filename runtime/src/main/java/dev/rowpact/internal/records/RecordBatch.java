package dev.rowpact.internal.records;

import dev.rowpact.internal.block.DoubleVector;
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
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.Thrown;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.RuleHandle;
import dev.rowpact.spi.Violations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Records, checked by their generated validator. A column becomes a vector only if another rule asks for it. */
final class RecordBatch extends Batch implements Violations {
    private static final int MOST_RECORDS = 2048;

    private final RecordFeed feed;
    private final List<RecordNesting> nestings = new ArrayList<>();
    private final BitSet filledVectors = new BitSet();
    private final RecordBinding<Object> binding;
    private final Bytes bytes = new Bytes();
    private final @Nullable Vector[] vectors;
    private final int[] nulls;
    private final int[] skips;
    private final Map<Integer, Object> unreadable = new HashMap<>();
    private final Map<Integer, @Nullable Object> setAside = new HashMap<>();
    private final @Nullable CorrectedRecords copies;
    private @Nullable Object[] records = new Object[1];
    private int size;
    private int current;

    RecordBatch(Plan plan, RecordFeed feed) {
        super(plan);
        this.feed = feed;
        this.binding = schema.binding();
        this.copies = fixes == null ? null : new CorrectedRecords(schema, fixes);
        this.vectors = new Vector[schema.columns().size()];
        this.nulls = new int[vectors.length];
        this.skips = new int[schema.rules().size()];
        for (BoundColumn column : schema.columns()) {
            if (column.type() instanceof NestedType && plan.reads(column.index()) && !plan.isSurvey()) {
                nestings.add(new RecordNesting(this, column));
            }
        }
    }

    /** Takes the content of a nested column as its rows. */
    void hold(List<@Nullable Object> rows) {
        records = rows.toArray();
        size = records.length;
        unreadable.clear();
    }

    @Override
    protected void keepForLater() {
        undoCorrections();
        feed.keep(IntStream.range(0, size)
                .mapToObj(row -> setAside.getOrDefault(row, records[row]))
                .toList());
    }

    @Override
    protected boolean fill(int mostRows) {
        undoCorrections();
        Iterator<?> source = feed.records();
        int most = Math.min(mostRows, MOST_RECORDS);
        int count = 0;
        while (count < most && source.hasNext()) {
            if (count == records.length) {
                records = Arrays.copyOf(records, Math.min(MOST_RECORDS, count * 16));
            }
            records[count++] = source.next();
        }
        size = count;
        setAside.clear();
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
        for (RecordNesting nesting : nestings) {
            nesting.check();
        }
    }

    private void checkReadable() {
        if (copies != null) {
            copies.restore(records);
            bytes.resize(0);
            filledVectors.clear();
            copies.replace(this, records);
        }
        Arrays.fill(nulls, 0);
        Arrays.fill(skips, 0);
        Failures malformed = failures(schema.malformedRowRule());
        for (int row = 0; row < size; row++) {
            Object record = records[row];
            if (record == null) {
                malformed.add(row, unreadable.getOrDefault(row, "the record is null"));
            } else if (!plan.isSurvey()) {
                current = row;
                binding.validate(record, this);
            }
        }
        malformed.addChecked(size);
        countChecked(size - malformed.count());
        bytes.resize(0);
        filledVectors.clear();
        for (BoundRule rule : schema.rules()) {
            if (rule.declared() != null && plan.runs(rule.index()) && !rule.isGenerated()) {
                // Read here even for rules that span rows, since here a record that throws can be set aside.
                for (BoundColumn column : rule.columnsRead()) {
                    vector(column.index());
                }
                if (!(rule.judge() instanceof SpanningJudge)) {
                    judge(rule);
                }
            }
        }
    }

    private void undoCorrections() {
        if (copies != null) {
            copies.restore(records);
        }
    }

    private void setAsideUnreadable() {
        undoCorrections();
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
                    unreadable.put(row, Thrown.after("reading " + column.spec().component() + " threw", thrown));
                    setAside.put(row, records[row]);
                    records[row] = null;
                }
            }
        }
    }

    private void countChecked(int sound) {
        for (BoundRule rule : schema.rules()) {
            if (rule.isGenerated() && plan.runs(rule.index())) {
                int nullCells = rule.condition() == null && rule.judge() instanceof CellJudge cell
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
        double[] doubles =
                column.spec().isPrimitive() && vector instanceof DoubleVector floating ? floating.values() : null;
        for (int row = 0; row < size; row++) {
            Object record = records[row];
            if (record == null) {
                vector.setUnreadable(row);
            } else if (longs != null) {
                longs[row] = binding.getLong(record, column.index());
            } else if (doubles != null) {
                doubles[row] = binding.getDouble(record, column.index());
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
    public long add(RuleHandle rule, @Nullable Object detail) {
        if (detail instanceof Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
        }
        if (plan.runs(rule.index())) {
            failures(rule.index()).add(current, detail);
        }
        return 0;
    }

    @Override
    public long skip(RuleHandle rule) {
        skips[rule.index()]++;
        return 0;
    }

    @Override
    public long skipNull(int column) {
        nulls[column]++;
        return 0;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Vector vector(int column) {
        Vector vector = vectors[column];
        if (vector == null) {
            vector = Vector.of(schema.columns().get(column).type());
            vectors[column] = vector;
        }
        if (!filledVectors.get(column)) {
            fillVector(schema.columns().get(column), vector);
            filledVectors.set(column);
        }
        return vector;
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
    public boolean isPlainInteger(int column, int row) {
        return true;
    }

    @Override
    public long line(int row) {
        return 0;
    }

    @Override
    protected @Nullable String writtenRow(int row) {
        return null;
    }
}
