package dev.rowpact.documents.internal.frictionless.export;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.frictionless.Keys;
import dev.rowpact.documents.internal.frictionless.extension.OmittedRule;
import dev.rowpact.documents.internal.frictionless.extension.Options;
import dev.rowpact.documents.internal.frictionless.extension.RuleCodec;
import dev.rowpact.documents.internal.frictionless.rules.XmlPatterns;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.OpaqueType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts each rule of a schema where it belongs: in the standard part, in the extension, or among the omissions. */
final class RuleWriter {
    private final Schema schema;
    private final String prefix;
    private final Omissions omissions;
    private final IdentityHashMap<DeclaredRule, BoundRule> bound = new IdentityHashMap<>();
    private final Map<String, List<Object>> keys = new HashMap<>();

    RuleWriter(Schema schema, String prefix, Omissions omissions) {
        this.schema = schema;
        this.prefix = prefix;
        this.omissions = omissions;
        schema.rules().stream()
                .filter(rule -> rule.declared() != null)
                .forEach(rule -> bound.put(rule.declared(), rule));
    }

    /** The entries of a column's rules, or none if its standard part says all. */
    List<Map<String, Object>> ofColumn(BoundColumn column, StandardPart part) {
        List<Map<String, Object>> entries =
                column.spec().rules().stream().map(rule -> entry(rule, part)).toList();
        return part.saysAll() ? List.of() : entries;
    }

    /** The same for the table's rules. It comes after the columns, as it does in loading. */
    List<Map<String, Object>> ofTable() {
        List<Map<String, Object>> entries =
                schema.spec().rules().stream().map(rule -> entry(rule, null)).toList();
        List<Integer> ranks = entries.stream()
                .map(entry -> entry.keySet().equals(Set.of("standard", "fields"))
                        ? Keys.PROPERTIES.indexOf(String.valueOf(entry.get("standard")))
                        : -1)
                .toList();
        return !ranks.contains(-1) && ranks.equals(ranks.stream().sorted().toList()) ? List.of() : entries;
    }

    void addKeys(Map<String, Object> document) {
        for (String property : Keys.PROPERTIES) {
            List<Object> stated = keys.get(property);
            if (stated != null) {
                document.put(property, property.equals("primaryKey") ? stated.get(0) : stated);
            }
        }
    }

    private Map<String, Object> entry(DeclaredRule declared, @Nullable StandardPart part) {
        BoundRule rule = requireNonNull(bound.get(declared));
        RuleDefinition definition = declared.definition();
        boolean isData = RuleCodec.knows(definition) && !needsUsersType(rule, definition);
        if (!isData || declared.options().when() != null) {
            omissions.add(
                    prefix + rule.info().id() + " ("
                            + Words.shortened(rule.info().description(), 200) + ")",
                    (isData ? "its condition" : "the rule") + " needs code, so the schema only names it");
        }
        Map<String, Object> entry = null;
        if (isData && declared.options().isAbsolute()) {
            entry = key(rule, definition, part != null);
            entry = entry == null && part != null ? part.add(declared) : entry;
        }
        entry = entry != null ? entry : isData ? RuleCodec.write(definition) : OmittedRule.write(rule, definition);
        RuleOptions options = declared.options();
        // The standard pattern brings this message back by itself.
        boolean quotesPattern = "pattern".equals(entry.get("standard"))
                && options.message().startsWith(XmlPatterns.COMPLAINT)
                && requireNonNull(part).isCast();
        Options.write(quotesPattern ? options.withMessage("") : options, entry);
        return entry;
    }

    private static boolean needsUsersType(BoundRule rule, RuleDefinition definition) {
        return !(definition instanceof NotNullRule || definition instanceof AlwaysNullRule)
                && rule.judge().columns().stream()
                        .anyMatch(column -> column.type() instanceof UserType || column.type() instanceof OpaqueType);
    }

    /** Adds a key to the standard part and gives its entry, or null if the rule is none or cannot go there. */
    private @Nullable Map<String, Object> key(BoundRule rule, RuleDefinition definition, boolean isOnColumn) {
        List<String> fields =
                rule.judge().columns().stream().map(BoundColumn::name).toList();
        String property;
        Object stated = fields;
        if (definition instanceof ReferencesRule references) {
            property = "foreignKeys";
            stated = foreignKey(fields, references);
        } else if (definition instanceof PrimaryKeyRule && !keys.containsKey("primaryKey")) {
            property = "primaryKey";
        } else if (definition instanceof UniqueRule
                && !isOnColumn
                && !keys.getOrDefault("uniqueKeys", List.of()).contains(fields)) {
            property = "uniqueKeys";
        } else {
            return null;
        }
        keys.computeIfAbsent(property, none -> new ArrayList<>()).add(stated);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("standard", property);
        SchemaWriter.putUnlessEmpty(entry, "fields", isOnColumn ? null : fields);
        return entry;
    }

    /** Of another table, only the record and its components are known. */
    private Map<String, Object> foreignKey(List<String> fields, ReferencesRule rule) {
        boolean isSelf = rule.record().equals(schema.spec().record());
        Map<String, String> names = new HashMap<>();
        schema.columns().forEach(column -> names.put(column.spec().component(), column.name()));
        Map<String, Object> reference = new LinkedHashMap<>();
        reference.put("resource", isSelf ? "" : rule.record());
        reference.put(
                "fields",
                rule.columns().stream()
                        .map(part -> isSelf ? names.getOrDefault(part, part) : part)
                        .toList());
        Map<String, Object> key = new LinkedHashMap<>();
        key.put("fields", fields);
        key.put("reference", reference);
        return key;
    }
}
