package dev.rowpact.internal.model;

import dev.rowpact.spi.Cells;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.Violations;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Stands in for generated code where rows are plain arrays, as the elements of a list or the entries of a map are. */
public record ElementBinding(int width) implements RecordBinding<@Nullable Object[]> {
    @Override
    public @Nullable Object get(@Nullable Object[] row, int column) {
        return row[column];
    }

    @Override
    public @Nullable Object[] create(Cells cells) {
        @Nullable Object[] row = new Object[width];
        Arrays.setAll(row, cells::get);
        return row;
    }

    @Override
    public long validate(@Nullable Object[] row, Violations out) {
        return 0;
    }
}
