package dev.rowpact.spi;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.internal.calls.CallFindings;
import dev.rowpact.internal.calls.CallSettings;
import dev.rowpact.internal.engine.Hiding;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says where an argument or a result holds records, and so how to check them. A null holds none. */
public final class Content {
    record Context(CallFindings found, CallSettings settings, boolean hidden) {}

    private interface Walk {
        void check(String path, Object value, Context context);
    }

    private final Walk walk;

    private Content(Walk walk) {
        this.walk = walk;
    }

    /** One record, with its cell and row rules. */
    public static Content record(Contract<?> contract) {
        return new Content((path, value, in) -> in.found()
                .add(path, in.settings().ofRecord(untyped(contract), value, in.hidden()), finding -> finding.at(0, 0)));
    }

    /** A collection or an array of records, as one table. */
    public static Content rows(Contract<?> contract) {
        return new Content((path, value, in) -> in.found()
                .add(path, in.settings().ofRows(untyped(contract), items(value), in.hidden()), finding -> finding));
    }

    /** A table that checks itself. */
    @SuppressWarnings("unchecked")
    public static <T> Content table(Function<T, Report> validate) {
        return new Content((path, value, in) ->
                in.found().add(path, validate.apply((T) value), in.hidden() ? Hiding::ofNested : finding -> finding));
    }

    /** A collection or an array, each of whose elements has the content. */
    public static Content each(Content content) {
        return new Content((path, value, in) -> {
            int position = 0;
            for (Object item : items(value)) {
                content.check(path + "[" + position++ + "]", item, in);
            }
        });
    }

    /** An {@code Optional} of the content. */
    public static Content optional(Content content) {
        return new Content((path, value, in) -> content.check(path, ((Optional<?>) value).orElse(null), in));
    }

    /** A map whose values, as a collection, have the content. */
    public static Content values(Content content) {
        return new Content((path, value, in) -> content.check(path, ((Map<?, ?>) value).values(), in));
    }

    /** A map whose keys, as a collection, have the content. */
    public static Content keys(Content content) {
        return new Content((path, value, in) -> content.check(path + ".key", ((Map<?, ?>) value).keySet(), in));
    }

    /** Both this content and another. */
    public Content and(Content other) {
        return new Content((path, value, in) -> {
            check(path, value, in);
            other.check(path, value, in);
        });
    }

    /** This content, with all its values kept out of violations. */
    public Content sensitive() {
        return new Content((path, value, in) -> check(path, value, new Context(in.found(), in.settings(), true)));
    }

    void check(String path, @Nullable Object value, Context context) {
        if (value != null) {
            walk.check(path, value, context);
        }
    }

    @SuppressWarnings("unchecked")
    static Contract<Object> untyped(Contract<?> contract) {
        return (Contract<Object>) contract;
    }

    private static Collection<?> items(Object value) {
        return value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value;
    }
}
