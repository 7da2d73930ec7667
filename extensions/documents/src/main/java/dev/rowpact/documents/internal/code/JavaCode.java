package dev.rowpact.documents.internal.code;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.spi.rules.RecordMethod;
import dev.rowpact.spi.rules.UsersTableRule;
import dev.rowpact.spi.rules.UsersValueRule;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives the fingerprints of the code behind contracts. Equal ones mean the same code. A fingerprint is null where the code
 * cannot be seen, as that of a builder's lambda cannot, which may have captured anything.
 */
public final class JavaCode {
    private final RecordCode records = new RecordCode();
    private final Map<List<Object>, Optional<String>> known = new HashMap<>();

    public static boolean isSame(@Nullable String one, @Nullable String other) {
        return one != null && one.equals(other);
    }

    public static boolean isCode(RuleDefinition rule) {
        return rule instanceof UsersValueRule || rule instanceof UsersTableRule;
    }

    /** Whether the methods of a contract are Java code, and not conditions that a document spells out. */
    public static boolean hasJavaMethods(Schema schema) {
        DocumentFacts facts = schema.spec().document();
        return facts == null || facts.kind().equals("builder");
    }

    public @Nullable String ofMethod(Schema schema, RecordMethod method) {
        DocumentFacts facts = schema.spec().document();
        if (facts != null) {
            return hasJavaMethods(schema) ? null : facts.kind() + " " + method.name();
        }
        return find(List.of(schema, method), () -> records.ofMethod(schema, method));
    }

    public @Nullable String ofConstructor(Schema schema) {
        return find(List.of(schema), () -> records.ofConstructor(schema));
    }

    public @Nullable String ofType(Schema schema, BoundColumn column) {
        return find(
                List.of(column.spec().javaType()),
                () -> records.ofType(column.spec().javaType()));
    }

    public @Nullable String ofRule(Schema schema, RuleDefinition rule) {
        if (rule instanceof UsersValueRule own) {
            return find(List.of(rule), () -> records.ofRule(own.check().getClass(), own.namesAndValues()));
        }
        return rule instanceof UsersTableRule own
                ? find(
                        List.of(rule),
                        () -> records.ofRule(own.accumulator().get().getClass(), own.namesAndValues()))
                : null;
    }

    private @Nullable String find(List<Object> key, Supplier<@Nullable String> fingerprint) {
        return known.computeIfAbsent(key, unused -> {
                    try {
                        return Optional.ofNullable(fingerprint.get());
                    } catch (UncheckedIOException unseen) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }
}
