package dev.rowpact.documents.internal.tree;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object of a document, and remembers which keys were asked for, so that {@link #refuseOthers} can find the rest. A
 * value of the wrong kind is reported, and reads as absent. So does null, without a report.
 */
public final class Fields {
    private final Node.Entries object;
    private final Problems problems;
    private final Set<String> known = new LinkedHashSet<>();

    private Fields(Node.Entries object, Problems problems) {
        this.object = object;
        this.problems = problems;
    }

    /** Anything but an object is reported, and reads as an empty one. */
    public static Fields of(Node node, Problems problems) {
        if (node instanceof Node.Entries entries) {
            return new Fields(entries, problems);
        }
        misfit(node, "an object", problems);
        return new Fields(new Node.Entries(node.place(), Map.of()), problems);
    }

    /** Any single value as it was written, or null. */
    public static @Nullable String text(Node node, Problems problems) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            return scalar.text();
        }
        misfit(node, "text", problems);
        return null;
    }

    public static void misfit(Node node, String wanted, Problems problems) {
        problems.invalid(node.place(), "must be " + wanted + ", not " + node.shown());
    }

    public Place place() {
        return object.place();
    }

    /** The place of a key's value, or of the object if it lacks the key. */
    public Place place(String key) {
        Node value = object.get(key);
        return value == null ? place() : value.place();
    }

    public @Nullable Node node(String key) {
        known.add(key);
        Node value = object.get(key);
        return value == null || value.isNull() ? null : value;
    }

    public boolean has(String key) {
        return node(key) != null;
    }

    /** Whether the key is there with null, for a standard in which that is not the same as leaving it out. */
    public boolean isNull(String key) {
        return !has(key) && object.has(key);
    }

    /** Reports the key if it is absent. */
    public boolean require(String key) {
        if (!has(key)) {
            problems.invalid(place(), "needs " + Words.quoted(key));
        }
        return has(key);
    }

    public @Nullable String text(String key) {
        Node value = node(key);
        return value == null ? null : text(value, problems);
    }

    public String text(String key, String otherwise) {
        return Objects.requireNonNullElse(text(key), otherwise);
    }

    /** Text that is one of some words. Any other is unsupported. */
    public @Nullable String choice(String key, Collection<String> choices) {
        String text = text(key);
        if (text == null || choices.contains(text)) {
            return text;
        }
        String suggestion = Names.suggestion(text, choices);
        problems.unsupported(
                place(key),
                Words.quoted(text) + " is not known here"
                        + (suggestion.isEmpty() ? "; there are " + Words.list(List.copyOf(choices)) : suggestion));
        return null;
    }

    public boolean flag(String key, boolean otherwise) {
        Boolean value = plain(key, Boolean.class, "true or false");
        return value == null ? otherwise : value;
    }

    public @Nullable BigDecimal number(String key) {
        return plain(key, BigDecimal.class, "a number");
    }

    /** A whole number from 0 to a limit. */
    public @Nullable Long count(String key, long most) {
        BigDecimal number = number(key);
        if (number == null) {
            return null;
        }
        if (number.signum() < 0
                || number.stripTrailingZeros().scale() > 0
                || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            misfit(requireNonNull(node(key)), "a whole number from 0 to " + Words.number(most), problems);
            return null;
        }
        return number.longValue();
    }

    /** The items of a list, or none if the key is absent. */
    public List<Node> list(String key) {
        Node value = node(key);
        if (value != null && !(value instanceof Node.Items)) {
            misfit(value, "a list", problems);
        }
        return value instanceof Node.Items list ? list.items() : List.of();
    }

    /** A list of texts, for which one text may stand. */
    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Node item : node(key) instanceof Node.Scalar one ? List.<Node>of(one) : list(key)) {
            String text = text(item, problems);
            if (text != null) {
                texts.add(text);
            }
        }
        return texts;
    }

    /** The fields of an object, or of an empty one if the key is absent. */
    public Fields object(String key) {
        return of(Objects.requireNonNullElse(node(key), new Node.Entries(place(), Map.of())), problems);
    }

    /** Copies descriptive properties. */
    public void keep(Map<String, @Nullable Object> into, String... keys) {
        for (String key : keys) {
            Node value = node(key);
            if (value != null) {
                into.put(key, value.plain());
            }
        }
    }

    /** Ends the reading of an object in which the standard allows no other keys. */
    public void refuseOthers() {
        keepExtensions(new HashMap<>(), key -> false);
    }

    /** Ends the reading. Of the keys that nobody asked for, extensions are copied and the rest refused. */
    public void keepExtensions(Map<String, @Nullable Object> into, Predicate<String> isExtension) {
        object.entries().forEach((key, value) -> {
            if (known.contains(key)) {
                return;
            }
            if (isExtension.test(key)) {
                into.put(key, value.plain());
            } else {
                problems.unsupported(
                        new Place(place().path(), value.place().line()),
                        Words.quoted(key) + " is not known here" + Names.suggestion(key, known));
            }
        });
    }

    /** Whether a key is so near to one that was asked for that it is taken for a misspelling. */
    public boolean resemblesKnown(String key) {
        return Names.nearest(key, known) != null;
    }

    private <V> @Nullable V plain(String key, Class<V> type, String wanted) {
        Node value = node(key);
        Object plain = value == null ? null : value.plain();
        if (value != null && !type.isInstance(plain)) {
            misfit(value, wanted, problems);
            return null;
        }
        return type.cast(plain);
    }
}
