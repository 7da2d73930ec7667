package dev.rowpact.documents.internal.diff;

import dev.rowpact.documents.internal.tree.Trees;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from their arguments whether one of Great Expectations' expectations passes all that another does. */
final class Expectations {
    private static final List<String> BOUNDS = List.of("min_value", "max_value", "strict_min", "strict_max");
    private static final String SET = "value_set";

    private Expectations() {}

    /** The settings are the type, as {@code expectation}, and the arguments in JSON. */
    static boolean isLooser(Map<String, String> wanted, Map<String, String> given) {
        String type = given.getOrDefault("expectation", "");
        if (type.endsWith("_to_be_between")) {
            return agreeBesides(given, wanted, BOUNDS)
                    && isFurtherOut(wanted, given, "min", -1)
                    && isFurtherOut(wanted, given, "max", 1);
        }
        if (type.endsWith("_to_be_in_set")) {
            return agreeBesides(given, wanted, List.of(SET)) && includes(argument(wanted, SET), argument(given, SET));
        }
        return (type.endsWith("_to_not_be_in_set") || type.endsWith("_to_contain_set"))
                && agreeBesides(given, wanted, List.of(SET))
                && includes(argument(given, SET), argument(wanted, SET));
    }

    private static boolean agreeBesides(Map<String, String> one, Map<String, String> other, List<String> keys) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .allMatch(key -> keys.contains(key) || Objects.equals(one.get(key), other.get(key)));
    }

    private static boolean isFurtherOut(
            Map<String, String> wanted, Map<String, String> given, String end, int outward) {
        Object outer = argument(wanted, end + "_value");
        Object inner = argument(given, end + "_value");
        if (outer == null || inner == null) {
            return outer == null;
        }
        int sign;
        if (outer instanceof BigDecimal a && inner instanceof BigDecimal b) {
            // Bounds are compared with floating values, which cannot tell near ones apart.
            sign = a.doubleValue() == b.doubleValue() && a.compareTo(b) != 0 ? -outward : a.compareTo(b);
        } else if (outer.equals(inner) || (isDate(outer) && isDate(inner))) {
            sign = Integer.signum(outer.toString().compareTo(inner.toString()));
        } else {
            return false;
        }
        return sign == outward || (sign == 0 && (!isStrict(wanted, end) || isStrict(given, end)));
    }

    private static boolean isStrict(Map<String, String> settings, String end) {
        return "true".equals(settings.get("strict_" + end));
    }

    private static boolean isDate(Object bound) {
        return bound instanceof String text && text.matches("\\d{4}-\\d\\d-\\d\\d");
    }

    /** A set of mixed kinds may be converted differently. */
    private static boolean includes(@Nullable Object larger, @Nullable Object smaller) {
        return larger instanceof List<?> all
                && smaller instanceof List<?> some
                && all.containsAll(some)
                && all.stream()
                                .filter(Objects::nonNull)
                                .map(Object::getClass)
                                .distinct()
                                .count()
                        < 2;
    }

    private static @Nullable Object argument(Map<String, String> settings, String key) {
        String json = settings.get(key);
        return json == null ? null : Trees.jsonOrText(json).plain();
    }
}
