package dev.rowpact.internal.read;

import dev.rowpact.internal.json.JsonValues;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        Map<String, @Nullable Object> others = new LinkedHashMap<>();
        for (Map.Entry<String, ?> cell : map.entrySet()) {
            int field = fieldOf(String.valueOf(cell.getKey()));
            if (field == OTHER) {
                others.put(cell.getKey(), cell.getValue());
            } else {
                cells.value(field, cell.getValue());
            }
        }
        cells.value(otherKeysField(), others.isEmpty() ? null : others);
        endRow(() -> JsonValues.write(map, request.options().maxDepth()));
        return true;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }
}
