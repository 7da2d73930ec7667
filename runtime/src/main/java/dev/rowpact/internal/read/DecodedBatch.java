package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.NestedVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.BlockCells;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Notes;
import dev.rowpact.internal.engine.Plan;
import dev.rowpact.internal.fix.Fixes;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.shapes.Misses;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.Thrown;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Raw rows, decoded and checked a column at a time. */
public abstract sealed class DecodedBatch extends Batch permits SourceBatch, ContentBatch {
    private final Decoding feed;
    private final Map<Integer, SourceNesting> nestings = new TreeMap<>();
    private final Vector[] vectors;
    private final Forgiven[] forgiven;
    private final BitSet[] filled;
    private final boolean[] allPlain;
    private final Misses misses = new Misses();

    @Nullable
    RawRows raw;

    private @Nullable Object[] records = new Object[0];

    DecodedBatch(Plan plan, Decoding feed) {
        super(plan);
        this.feed = feed;

        this.vectors = new Vector[schema.columns().size()];
        this.forgiven = new Forgiven[vectors.length];
        this.filled = new BitSet[vectors.length];
        this.allPlain = new boolean[vectors.length];
        for (BoundColumn column : schema.columns()) {
            vectors[column.index()] = Vector.of(column.type());
            forgiven[column.index()] = new Forgiven();
            filled[column.index()] = new BitSet();
            Decoding.Gathered gathered = feed.gathered(column.index());
            if (column.type() instanceof NestedType
                    && plan.reads(column.index())
                    && (gathered != null || feed.field(column.index()) >= 0)) {
                nestings.put(
                        column.index(),
                        gathered != null
                                ? new GatheredNesting(this, column, gathered, feed.request())
                                : new JsonNesting(this, column, feed.field(column.index()), feed.request()));
            }
        }
    }

    public final RawRows raw() {
        return requireNonNull(raw);
    }

    @Override
    protected final void truncate(int size) {
        raw().truncate(size);
    }

    @Override
    protected void checkRows() {
        RawRows rows = raw();
        Failures malformed = failures(schema.malformedRowRule());
        malformed.addChecked(rows.size());
        for (int row = 0; rows.hasFaults() && row < rows.size(); row++) {
            RawRows.Fault fault = rows.fault(row);
            if (fault != null) {
                malformed.add(row, fault.message());
            }
        }
        for (BoundColumn column : schema.columns().subList(0, schema.isOfElements() ? rows.width() : vectors.length)) {
            decode(column, rows);
        }
        nestings.forEach((column, nesting) -> nesting.check((NestedVector) vectors[column], !plan.isSurvey()));
        if (schema.buildsRecords() && plan.runs(schema.constructorRule())) {
            buildRecords();
        }
        for (BoundRule rule : schema.rules()) {
            if (plan.runs(rule.index()) && !(rule.judge() instanceof SpanningJudge)) {
                judge(rule);
            }
        }
    }

    private void decode(BoundColumn column, RawRows rows) {
        Vector vector = vectors[column.index()];
        vector.reset(rows.size(), rows.bytes());
        forgiven[column.index()].clear();
        filled[column.index()].clear();
        ColumnDecoder decoder = plan.reads(column.index()) ? feed.decoder(column.index()) : null;
        SourceNesting nesting = nestings.get(column.index());
        if (nesting != null) {
            nesting.decode(rows, (NestedVector) vector);
        } else if (decoder != null) {
            allPlain[column.index()] = decoder.decode(
                    rows, vector, misses, failures(schema.typeRule(column.index())), forgiven[column.index()]);
            if (fixes != null) {
                correct(column.index(), rows, fixes);
            }
        } else {
            boolean absent = feed.presence(column.index()) == Feed.Presence.ABSENT;
            for (int row = 0; row < rows.size(); row++) {
                if (absent && rows.fault(row) == null) {
                    vector.setNull(row);
                } else {
                    vector.setUnreadable(row);
                }
            }
        }
        Object defaultValue = column.defaultValue();
        for (int row = 0; defaultValue != null && vector.nullCount() > 0; row++) {
            if (vector.isNull(row)) {
                vector.fill(row, defaultValue);
                filled[column.index()].set(row);
            }
        }
    }

    private void correct(int column, RawRows rows, Fixes into) {
        into.correct(this, column);
        LooseReader loose = feed.looseReader(column);
        if (loose != null) {
            into.correctUnreadable(
                    this,
                    column,
                    failures(schema.typeRule(column)),
                    row -> loose.read(rows, rows.cell(row, feed.field(column))));
        }
    }

    private void buildRecords() {
        records = new Object[size()];
        Failures refused = failures(schema.constructorRule());
        BlockCells cells = new BlockCells(this);
        for (int row = 0; row < records.length; row++) {
            if (canBuild(row)) {
                refused.addChecked(1);
                try {
                    records[row] = schema.binding().create(cells.at(row));
                } catch (Throwable thrown) {
                    refused.add(row, Thrown.after("the constructor threw", thrown));
                }
            }
        }
    }

    final boolean canBuild(int row) {
        for (int column = 0; column < vectors.length; column++) {
            if (!vectors[column].isWhole(row)
                    || (vectors[column].isNull(row)
                            && schema.columns().get(column).spec().isPrimitive())) {
                return false;
            }
        }
        return true;
    }

    /** The first row from this one on whose record or element cannot be made, or else the size. */
    final int nextUnbuildable(int from) {
        boolean allWhole = schema.isOfElements()
                && nestings.isEmpty()
                && vectors[0].unreadableCount() + (raw().width() > 1 ? vectors[1].unreadableCount() : 0) == 0;
        int row = allWhole ? size() : from;
        while (row < size()
                && (raw().width() < vectors.length
                        ? vectors[0].isWhole(row)
                        : canBuild(row) && (!schema.buildsRecords() || records[row] != null))) {
            row++;
        }
        return row;
    }

    /** Where validating needs no records, one is built only when it is asked for, which must be for a valid row. */
    @Override
    public final @Nullable Object record(int row) {
        return schema.buildsRecords() ? records[row] : schema.binding().create(new BlockCells(this).at(row));
    }

    @Override
    public final int size() {
        return raw().size();
    }

    @Override
    public final Vector vector(int column) {
        return vectors[column];
    }

    @Override
    public final @Nullable Object value(int column, int row) {
        return vectors[column].hasValue(row) ? vectors[column].get(row) : null;
    }

    @Override
    public final @Nullable String written(int column, int row) {
        Fixes.Cell cell = corrected(column, row);
        if (cell != null) {
            return cell.text();
        }
        return feed.field(column) < 0 ? null : raw().written(raw().cell(row, feed.field(column)));
    }

    /** Shows a cell as it was written, so that it can be found in the data. A default was not written. */
    @Override
    public final String shown(int column, int row) {
        Object value = value(column, row);
        return value == null || value instanceof String || feed.gathered(column) != null
                ? super.shown(column, row)
                : schema.columns().get(column).type().show(spelling(column, row));
    }

    /** The text that a cell's value was made from: the cell without its padding, or the column's default. */
    public final String spelling(int column, int row) {
        if (filled[column].get(row)) {
            return requireNonNull(schema.columns().get(column).spec().reading().defaultText());
        }
        String written = String.valueOf(written(column, row));
        return wasPadded(column, row) ? Words.strip(written) : written;
    }

    @Override
    public final boolean wasPadded(int column, int row) {
        ColumnDecoder decoder = feed.decoder(column);
        return decoder != null && decoder.wasPadded(raw(), row) && corrected(column, row) == null;
    }

    @Override
    public final boolean isPlainInteger(int column, int row) {
        ColumnDecoder decoder = feed.decoder(column);
        return decoder != null
                && !filled[column].get(row)
                && corrected(column, row) == null
                && decoder.isPlainInteger(raw(), row, vectors[column].longKey(row), allPlain[column]);
    }

    @Override
    public final long line(int row) {
        return raw().line(row);
    }

    @Override
    public final @Nullable String writtenRow(int row) {
        RawRows.Fault fault = raw().fault(row);
        return fault == null ? null : fault.written();
    }

    @Override
    protected final void addNotes(Notes notes, int outerColumn) {
        notes.addBlankRows(outerColumn < 0 ? raw().blankRows() : 0);
        nestings.forEach((column, nesting) -> nesting.addNotes(notes, outerColumn < 0 ? column : outerColumn));
        for (int column = 0; column < forgiven.length; column++) {
            for (String kind : forgiven[column].kinds()) {
                notes.add(kind, outerColumn < 0 ? column : outerColumn);
            }
        }
    }
}
