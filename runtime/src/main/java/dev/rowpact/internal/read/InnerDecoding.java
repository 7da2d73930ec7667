package dev.rowpact.internal.read;

import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.NestedType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the content of a nested column, in which field {@code i} is column {@code i}. */
record InnerDecoding(ReadRequest request, List<@Nullable ColumnDecoder> decoders) implements Decoding {
    /** The rows have only so many of the columns. */
    static InnerDecoding of(ReadRequest request, int width, Conventions conventions) {
        List<@Nullable ColumnDecoder> decoders = new ArrayList<>();
        for (BoundColumn column : request.schema().columns()) {
            decoders.add(
                    column.type() instanceof NestedType || column.index() >= width
                            ? null
                            : new ColumnDecoder(
                                    column,
                                    column.index(),
                                    Spellings.ofText(column, conventions, request.options()),
                                    request.options()));
        }
        return new InnerDecoding(request, decoders);
    }

    @Override
    public @Nullable ColumnDecoder decoder(int column) {
        return decoders.get(column);
    }

    @Override
    public int field(int column) {
        return decoders.get(column) != null
                        || request.schema().columns().get(column).type() instanceof NestedType
                ? column
                : -1;
    }

    @Override
    public Feed.Presence presence(int column) {
        return Feed.Presence.PRESENT;
    }
}
