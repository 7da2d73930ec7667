package dev.rowpact.parquet;

import dev.rowpact.format.ColumnSink;
import java.util.ArrayList;
import java.util.List;

/** Takes a run's cells one by one. */
final class RunOfRows implements ColumnSink {
    private final int width;
    private final List<Tables.Row> taken = new ArrayList<>();

    RunOfRows(int width) {
        this.width = width;
    }

    @Override
    public Tables.Row row(int row) {
        while (taken.size() <= row) {
            taken.add(new Tables.Row(width));
        }
        return taken.get(row);
    }

    @Override
    public boolean isFull() {
        return taken.size() > 100;
    }

    @Override
    public void integers(int field, int[] rows, long[] values, int count) {
        for (int i = 0; i < count; i++) {
            row(rows[i]).integer(field, values[i]);
        }
    }

    @Override
    public void floatings(int field, int[] rows, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            row(rows[i]).floating(field, values[i]);
        }
    }

    @Override
    public void dates(int field, int[] rows, int[] epochDays, int count) {
        for (int i = 0; i < count; i++) {
            row(rows[i]).date(field, epochDays[i]);
        }
    }

    @Override
    public void utf8(int field, int[] rows, byte[] bytes, int[] starts, int[] ends, int count) {
        for (int i = 0; i < count; i++) {
            row(rows[i]).utf8(field, bytes, starts[i], ends[i]);
        }
    }
}
