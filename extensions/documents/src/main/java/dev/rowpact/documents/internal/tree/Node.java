package dev.rowpact.documents.internal.tree;

import dev.rowpact.internal.text.Words;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of a JSON or YAML document, with its place. */
public sealed interface Node extends Serializable {
    Place place();

    /** The value as maps, lists, text, {@link BigDecimal}, a {@code Double} that is not finite, booleans and null. */
    @Nullable
    Object plain();

    /** The value as a message names it. */
    String shown();

    default boolean isNull() {
        return false;
    }

    enum Kind {
        TEXT,
        NUMBER,
        BOOLEAN,
        NULL
    }

    /** The text is as it was written, so a column of text can take YAML's {@code 007} or {@code True} as it stands. */
    record Scalar(Place place, Kind kind, String text) implements Node {
        @Override
        public @Nullable Object plain() {
            return switch (kind) {
                case TEXT -> text;
                case BOOLEAN -> Boolean.valueOf(text);
                case NULL -> null;
                case NUMBER -> number();
            };
        }

        @Override
        public String shown() {
            return kind == Kind.TEXT ? Words.quoted(text) : kind == Kind.NULL ? "null" : Words.shortened(text);
        }

        @Override
        public boolean isNull() {
            return kind == Kind.NULL;
        }

        private Number number() {
            String lower = text.toLowerCase(Locale.ROOT);
            if (lower.contains("nan")) {
                return Double.NaN;
            }
            if (lower.contains("inf")) {
                return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return lower.startsWith("0x") || lower.startsWith("0o")
                    ? new BigDecimal(new BigInteger(text.substring(2), lower.startsWith("0x") ? 16 : 8))
                    : new BigDecimal(text);
        }

        /** A number so large or so exact that arithmetic on it would not end in good time is only text. */
        static Scalar ofNumber(Place place, String text) {
            boolean usable = text.length() <= 1000 && !text.matches(".*[eE][-+]?0*[1-9]\\d{3,}");
            return new Scalar(place, usable ? Kind.NUMBER : Kind.TEXT, text);
        }
    }

    record Items(Place place, List<Node> items) implements Node {
        @Override
        public List<@Nullable Object> plain() {
            List<@Nullable Object> values = new ArrayList<>();
            items.forEach(item -> values.add(item.plain()));
            return Collections.unmodifiableList(values);
        }

        @Override
        public String shown() {
            return "a list";
        }
    }

    record Entries(Place place, Map<String, Node> entries) implements Node {
        public boolean has(String key) {
            return entries.containsKey(key);
        }

        public @Nullable Node get(String key) {
            return entries.get(key);
        }

        @Override
        public Map<String, @Nullable Object> plain() {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            entries.forEach((key, value) -> values.put(key, value.plain()));
            return Collections.unmodifiableMap(values);
        }

        @Override
        public String shown() {
            return "an object";
        }
    }
}
