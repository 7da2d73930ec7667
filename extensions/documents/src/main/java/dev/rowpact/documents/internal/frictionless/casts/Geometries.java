package dev.rowpact.documents.internal.frictionless.casts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The structure that GeoJSON and TopoJSON demand of parsed JSON. */
final class Geometries {
    private Geometries() {}

    static boolean isGeoJson(@Nullable Object value) {
        return isFeature(value)
                || isGeometry(value)
                || (typeOf(value).equals("FeatureCollection")
                        && all(member(value, "features"), 0, Geometries::isFeature));
    }

    /** A whole topology, or one of its geometries. */
    static boolean isTopoJson(@Nullable Object value) {
        if (!typeOf(value).equals("Topology")) {
            return isTopoGeometry(value);
        }
        return member(value, "objects") instanceof Map<?, ?> objects
                && objects.values().stream().allMatch(Geometries::isTopoGeometry)
                && all(member(value, "arcs"), 0, Geometries::isLine);
    }

    private static boolean isFeature(@Nullable Object value) {
        return typeOf(value).equals("Feature")
                && (isNull(value, "geometry") || isGeometry(member(value, "geometry")))
                && (isNull(value, "properties") || member(value, "properties") instanceof Map);
    }

    private static boolean isGeometry(@Nullable Object value) {
        Object coordinates = member(value, "coordinates");
        return switch (typeOf(value)) {
            case "Point" -> isPosition(coordinates);
            case "MultiPoint" -> all(coordinates, 0, Geometries::isPosition);
            case "LineString" -> isLine(coordinates);
            case "MultiLineString" -> all(coordinates, 0, Geometries::isLine);
            case "Polygon" -> all(coordinates, 0, Geometries::isRing);
            case "MultiPolygon" -> all(coordinates, 0, polygon -> all(polygon, 0, Geometries::isRing));
            case "GeometryCollection" -> all(member(value, "geometries"), 0, Geometries::isGeometry);
            default -> false;
        };
    }

    private static boolean isTopoGeometry(@Nullable Object value) {
        return switch (typeOf(value)) {
            case "Point", "MultiPoint" -> isGeometry(value);
            case "LineString" -> areIndexes(member(value, "arcs"), 1);
            case "MultiLineString", "Polygon" -> areIndexes(member(value, "arcs"), 2);
            case "MultiPolygon" -> areIndexes(member(value, "arcs"), 3);
            case "GeometryCollection" -> all(member(value, "geometries"), 0, Geometries::isTopoGeometry);
            default -> isNull(value, "type");
        };
    }

    private static boolean areIndexes(@Nullable Object value, int depth) {
        return depth == 0
                ? value instanceof BigDecimal number
                        && number.stripTrailingZeros().scale() <= 0
                : all(value, 0, item -> areIndexes(item, depth - 1));
    }

    private static boolean isRing(@Nullable Object value) {
        return value instanceof List<?> ring
                && all(ring, 4, Geometries::isPosition)
                && numbers(ring.get(0)).equals(numbers(ring.get(ring.size() - 1)));
    }

    private static List<BigDecimal> numbers(Object position) {
        return ((List<?>) position)
                .stream()
                        .map(number -> ((BigDecimal) number).stripTrailingZeros())
                        .toList();
    }

    private static boolean isLine(@Nullable Object value) {
        return all(value, 2, Geometries::isPosition);
    }

    private static boolean isPosition(@Nullable Object value) {
        return all(value, 2, BigDecimal.class::isInstance);
    }

    private static boolean all(@Nullable Object value, int fewest, Predicate<@Nullable Object> test) {
        return value instanceof List<?> items
                && items.size() >= fewest
                && items.stream().allMatch(test);
    }

    private static boolean isNull(@Nullable Object value, String key) {
        return value instanceof Map<?, ?> object && object.containsKey(key) && object.get(key) == null;
    }

    private static String typeOf(@Nullable Object value) {
        return member(value, "type") instanceof String type ? type : "";
    }

    private static @Nullable Object member(@Nullable Object value, String key) {
        return value instanceof Map<?, ?> object ? object.get(key) : null;
    }
}
