package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.Unreadable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A longitude and a latitude. The canonical text is in the field's format. */
record GeopointSyntax(String format) implements Syntax {
    @Override
    public Object parse(String text) throws Unreadable {
        if (!format.equals("default")) {
            return ofJson(text);
        }
        List<Object> parts = new ArrayList<>();
        for (String part : text.split(",", 3)) {
            parts.add(Decimals.isPlain(part.strip()) ? Decimals.parse(part.strip(), Decimals.MAX_DIGITS) : part);
        }
        return point(parts);
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        return kind == CellKind.NESTED ? ofJson(plain) : null;
    }

    private String ofJson(String text) throws Unreadable {
        Object value = Trees.jsonOrText(text).plain();
        if (format.equals("object")) {
            return point(
                    value instanceof Map<?, ?> map && map.size() == 2
                            ? Arrays.asList(map.get("lon"), map.get("lat"))
                            : List.of());
        }
        return point(value instanceof List<?> list ? list : List.of());
    }

    private String point(List<?> parts) throws Unreadable {
        if (parts.size() != 2
                || !(parts.get(0) instanceof BigDecimal lon)
                || !(parts.get(1) instanceof BigDecimal lat)) {
            throw new Unreadable("is not a point such as " + written("90.5", "45.5"));
        }
        if (lon.abs().compareTo(BigDecimal.valueOf(180)) > 0 || lat.abs().compareTo(BigDecimal.valueOf(90)) > 0) {
            throw new Unreadable("is not a longitude from -180 to 180 and a latitude from -90 to 90");
        }
        return written(Decimals.written(lon), Decimals.written(lat));
    }

    private String written(String lon, String lat) {
        return switch (format) {
            case "array" -> "[" + lon + ", " + lat + "]";
            case "object" -> "{\"lon\": " + lon + ", \"lat\": " + lat + "}";
            default -> lon + ", " + lat;
        };
    }
}
