package dev.rowpact.documents.internal.code;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.Documents;
import dev.rowpact.documents.internal.frictionless.extension.RuleCodec;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.internal.checks.BoundMethod;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.CheckRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.RecordMethod;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.UsersTableRule;
import dev.rowpact.spi.rules.UsersValueRule;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives texts that are equal only for the same rule, method or type. One is null where code cannot be seen, as that of a
 * builder's lambda cannot, which may have captured anything. A snapshot has stored those of what it could only name.
 */
public final class Fingerprints {
    private static final String OF_DATA = "data:";
    private static final String OF_JAVA = "java:";
    private static final String OF_RECORDS = "records:";
    private static final String USUAL_EQUALITY = OF_DATA + "components";

    private final RecordCode records = new RecordCode();
    private final Map<List<Object>, Optional<String>> known = new HashMap<>();
    private final Map<Schema, Map<String, String>> stored = new HashMap<>();

    public static boolean isSame(@Nullable String one, @Nullable String other) {
        return one != null && one.equals(other);
    }

    /** Whether it stands for something that a document spells out, and not for Java code. */
    public static boolean isOfData(@Nullable String fingerprint) {
        return fingerprint != null && fingerprint.startsWith(OF_DATA);
    }

    /** Whether a rule may read columns that it does not list. */
    public static boolean seesRecords(@Nullable String fingerprint) {
        return fingerprint == null || fingerprint.startsWith(OF_RECORDS);
    }

    /** Takes a snapshot's fingerprints, as {@link #allOf} gave them. */
    public void restore(Schema snapshot, Map<String, Map<String, String>> byPath) {
        pathsOf(snapshot).forEach((path, schema) -> stored.put(schema, byPath.getOrDefault(path, Map.of())));
    }

    /** The fingerprints that a snapshot needs, by the path of the table or nested content that they are in. */
    public Map<String, Map<String, String>> allOf(Schema root) {
        Map<String, Map<String, String>> byPath = new TreeMap<>();
        pathsOf(root).forEach((path, schema) -> {
            Map<String, @Nullable String> own = new HashMap<>();
            own.put("constructor", schema.spec().explicitConstructor() ? ofConstructor(schema) : null);
            for (BoundColumn column : schema.columns()) {
                own.put(keyOf(column), ofType(schema, column));
                String equality = ofEquality(schema, column);
                own.put(equalityKeyOf(column), USUAL_EQUALITY.equals(equality) ? null : equality);
            }
            for (BoundRule rule : schema.rules()) {
                boolean isWritten = rule.declared() == null
                        || (RuleCodec.knows(rule.declared().definition())
                                && rule.judge().columns().stream()
                                        .allMatch(column -> ofType(schema, column) == null
                                                && !(column.type() instanceof UserType)));
                own.put(keyOf(rule), isWritten ? null : ofRule(schema, rule));
            }
            conditionsOf(schema).forEach(method -> own.put(keyOf(method), ofMethod(schema, method)));
            own.forEach((key, fingerprint) -> {
                if (fingerprint != null) {
                    byPath.computeIfAbsent(path, unused -> new TreeMap<>()).put(key, fingerprint);
                }
            });
        });
        return byPath;
    }

    public @Nullable String ofMethod(Schema schema, RecordMethod method) {
        DocumentFacts facts = schema.spec().document();
        return find(
                schema,
                keyOf(method),
                () -> facts == null
                        ? labelled(
                                method.parameters().isEmpty() ? OF_RECORDS : OF_JAVA, records.ofMethod(schema, method))
                        : facts.kind().equals("builder")
                                ? null
                                : OF_DATA + CodeDigest.ofTexts(List.of(facts.kind(), method.name())));
    }

    public @Nullable String ofConstructor(Schema schema) {
        return find(schema, "constructor", () -> labelled(OF_RECORDS, records.ofConstructor(schema)));
    }

    /** It is null for the types that a record can have without code of its own, too. */
    public @Nullable String ofType(Schema schema, BoundColumn column) {
        ValueType type = column.type();
        return find(
                schema,
                keyOf(column),
                () -> type instanceof UserType
                        ? labelled(OF_JAVA, records.ofType(column.spec().javaType()))
                        : column.spec().javaType() == Object.class ? OF_DATA + type.name() : null);
    }

    /** How a column's values are told apart, which a nested record may say in an {@code equals} of its own. */
    public @Nullable String ofEquality(Schema schema, BoundColumn column) {
        if (stored.containsKey(schema)) {
            return stored.get(schema).getOrDefault(equalityKeyOf(column), USUAL_EQUALITY);
        }
        Class<?> type = column.spec().javaType();
        return find(
                schema,
                equalityKeyOf(column),
                () -> column.type() instanceof NestedType && type.isRecord() && records.hasOwnEquality(type)
                        ? labelled(OF_JAVA, records.ofConstructor(column.innerSchema()))
                        : USUAL_EQUALITY);
    }

    /** It leaves out the rule's options and columns, but for the code of their values, which a user's rule may call. */
    public @Nullable String ofRule(Schema schema, BoundRule rule) {
        RuleDefinition definition = requireNonNull(rule.declared()).definition();
        if (stored.containsKey(schema) && RuleCodec.knows(definition)) {
            return ofDefinition(definition);
        }
        return find(schema, keyOf(rule), () -> {
            if (definition instanceof CheckRule check) {
                return ofMethod(schema, check.method());
            }
            boolean readsOthers = definition instanceof UsersTableRule
                    ? rule.judge().columns().isEmpty()
                    : definition instanceof ReferencesRule
                            || !definition.settings().getOrDefault("by", "").isEmpty();
            String own = ofDefinition(definition);
            if (own != null && !isOfData(own) && schema.spec().document() == null) {
                own = labelled(
                        OF_JAVA, records.withValues(own, schema, rule.judge().columns()));
            }
            return readsOthers ? labelled(OF_RECORDS, own) : own;
        });
    }

    public @Nullable String ofDefinition(RuleDefinition rule) {
        if (rule instanceof UsersValueRule own) {
            return remember(
                    List.of(own),
                    () -> labelled(OF_JAVA, records.ofRule(own.check().getClass(), own.namesAndValues())));
        }
        if (rule instanceof UsersTableRule own) {
            return remember(
                    List.of(own),
                    () -> labelled(
                            OF_JAVA, records.ofRule(own.accumulator().get().getClass(), own.namesAndValues())));
        }
        List<String> texts = new ArrayList<>();
        if (rule instanceof CombinedRule combined) {
            texts.add(combined.mode().name());
            for (CellRule part : combined.parts()) {
                String fingerprint = ofDefinition(part);
                if (fingerprint == null) {
                    return null;
                }
                texts.add(fingerprint);
            }
        } else if (RuleCodec.knows(rule)) {
            // Its settings join their lists, which may hide a difference.
            texts.add(JsonText.of(RuleCodec.write(rule)));
        } else if (rule.getClass().getName().startsWith(Documents.class.getPackageName() + ".")) {
            texts.addAll(List.of(rule.name(), rule.describe(), JsonText.of(new TreeMap<>(rule.settings()))));
        } else {
            return null;
        }
        return (texts.stream().anyMatch(text -> text.startsWith(OF_JAVA)) ? OF_JAVA : OF_DATA)
                + CodeDigest.ofTexts(texts);
    }

    /** The conditions of rules on elements are methods of the record around them. */
    private static Stream<RecordMethod> conditionsOf(Schema schema) {
        return schema.isOfElements() ? Stream.of() : conditionsWithin(schema);
    }

    private static Stream<RecordMethod> conditionsWithin(Schema schema) {
        return Stream.concat(
                schema.rules().stream()
                        .map(BoundRule::condition)
                        .filter(Objects::nonNull)
                        .map(BoundMethod::method),
                schema.columns().stream()
                        .map(BoundColumn::elements)
                        .filter(Objects::nonNull)
                        .flatMap(Fingerprints::conditionsWithin));
    }

    /** Each schema with the first path that leads to it. */
    private static Map<String, Schema> pathsOf(Schema root) {
        List<Map.Entry<String, Schema>> paths = new ArrayList<>(List.of(Map.entry("", root)));
        // The table is not yet seen, since a snapshot has a record that holds itself once more, as nested content.
        Set<Schema> seen = new HashSet<>();
        for (int i = 0; i < paths.size(); i++) {
            for (BoundColumn column : paths.get(i).getValue().columns()) {
                if (column.type() instanceof NestedType
                        && (column.elements() != null || seen.add(column.innerSchema()))) {
                    paths.add(Map.entry(
                            paths.get(i).getKey() + "/" + column.spec().component(), column.innerSchema()));
                }
            }
        }
        Map<String, Schema> byPath = new HashMap<>();
        paths.forEach(path -> byPath.put(path.getKey(), path.getValue()));
        return byPath;
    }

    private @Nullable String find(Schema schema, String key, Supplier<@Nullable String> fingerprint) {
        Map<String, String> saved = stored.get(schema);
        return saved != null ? saved.get(key) : remember(List.of(schema, key), fingerprint);
    }

    private @Nullable String remember(List<Object> key, Supplier<@Nullable String> fingerprint) {
        if (!known.containsKey(key)) {
            try {
                known.put(key, Optional.ofNullable(fingerprint.get()));
            } catch (UncheckedIOException unseen) {
                known.put(key, Optional.empty());
            }
        }
        return requireNonNull(known.get(key)).orElse(null);
    }

    private static @Nullable String labelled(String label, @Nullable String digest) {
        return digest == null ? null : label + digest;
    }

    private static String keyOf(BoundRule rule) {
        return "rule " + rule.info().id();
    }

    private static String keyOf(BoundColumn column) {
        return "type " + column.spec().component();
    }

    private static String equalityKeyOf(BoundColumn column) {
        return "equality " + column.spec().component();
    }

    private static String keyOf(RecordMethod method) {
        return "method " + method.name() + method.parameters();
    }
}
