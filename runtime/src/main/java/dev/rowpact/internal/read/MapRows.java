package dev.rowpact.internal.read;

import dev.rowpact.internal.json.JsonValues;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rows given as maps from names to values. */
public final class MapRows extends KeyedRows {
    private final Iterator<? extends @Nullable Map<String, ?>> maps;

    public MapRows(Iterator<? extends @Nullable Map<String, ?>> maps, ReadRequest request) throws IOException {
        super(request);
        request.requireUsable(false, false);
        this.maps = maps;
    }

    @Override
    protected boolean readRow(RawRows rows) throws IOException {
        if (!maps.hasNext()) {
            return false;
        }
        Map<String, ?> map = maps.next();
        beginRow(0);
        if (map == null) {
            cells.endMalformedRow("the row is null", "null");
            return true;
        }
        for (Map.Entry<String, ?> cell : map.entrySet()) {
            String key = String.valueOf(cell.getKey());
            int field = fieldOf(keyNamed(key));
            if (field != OTHER && !gathers(field)) {
                cells.value(field, cell.getValue());
            } else if (cells.wants(field == OTHER ? otherKeysField() : field)) {
                gather(
                        field,
                        key,
                        JsonValues.write(
                                Optional.ofNullable(cell.getValue()),
                                request.options().maxDepth()));
            }
        }
        endRow(() -> JsonValues.write(map, request.options().maxDepth()));
        return true;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }
}
