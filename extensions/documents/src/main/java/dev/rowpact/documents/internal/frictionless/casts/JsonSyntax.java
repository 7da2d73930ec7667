package dev.rowpact.documents.internal.frictionless.casts;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** JSON in a cell. Its canonical text has sorted keys, the shortest numbers and no spaces. */
enum JsonSyntax implements Syntax {
    OBJECT("a JSON object"),
    ARRAY("a JSON array"),
    GEOJSON("GeoJSON"),
    TOPOJSON("TopoJSON");

    private final String noun;

    JsonSyntax(String noun) {
        this.noun = noun;
    }

    @Override
    public Object parse(String text) throws Unreadable {
        Object value = Trees.jsonOrText(text).plain();
        boolean fits = switch (this) {
            case OBJECT -> value instanceof Map;
            case ARRAY -> value instanceof List;
            case GEOJSON -> Geometries.isGeoJson(value);
            case TOPOJSON -> Geometries.isTopoJson(value);
        };
        if (!fits) {
            throw new Unreadable("is not " + noun);
        }
        return JsonValues.write(requireNonNull(canonical(value)), Integer.MAX_VALUE);
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        return kind == CellKind.NESTED ? parse(plain) : null;
    }

    private static @Nullable Object canonical(@Nullable Object value) throws Unreadable {
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> sorted = new TreeMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                sorted.put((String) entry.getKey(), canonical(entry.getValue()));
            }
            return sorted;
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Object item : list) {
                items.add(canonical(item));
            }
            return items;
        }
        if (value instanceof Double) {
            throw new Unreadable("has " + value + ", which is not JSON");
        }
        return value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
    }
}
