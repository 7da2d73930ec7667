package dev.rowpact.documents.internal.source;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.Decreasing;
import dev.rowpact.annotations.Determines;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Mahalanobis;
import dev.rowpact.annotations.MaxGap;
import dev.rowpact.annotations.Monotonic;
import dev.rowpact.annotations.PrimaryKey;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.Step;
import dev.rowpact.annotations.Unique;
import dev.rowpact.documents.internal.export.Inexpressible;
import dev.rowpact.internal.checks.ComparisonParser;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.CompareRule;
import dev.rowpact.spi.rules.DeterminesRule;
import dev.rowpact.spi.rules.MahalanobisRule;
import dev.rowpact.spi.rules.MaxGapRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.StepRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the rules of one record into annotations, and lists those that it cannot. */
final class RuleAnnotations {
    /** Generated code lists them all in one method, whose size Java limits. */
    private static final int MOST_VALUES = 3_000;

    private final SourceFile file;
    private final ContractSpec spec;
    private final List<ContractSpec> otherTables;
    private final Map<String, String> names;
    private final List<AnnotationText> onRecord = new ArrayList<>();
    private int values;

    /** The names are those of the components that rules can use, by what the contract calls them. */
    RuleAnnotations(SourceFile file, ContractSpec spec, Map<String, String> names, List<ContractSpec> otherTables) {
        this.file = file;
        this.spec = spec;
        this.names = names;
        this.otherTables = otherTables;
    }

    List<AnnotationText> ofColumn(ColumnSpec column, String path, List<DeclaredRule> rules) {
        List<AnnotationText> own = new ArrayList<>();
        rules.forEach(rule -> add(rule, column, path, own));
        return own;
    }

    /** Call it last, since a document may declare a rule on a column that belongs on the record. */
    List<AnnotationText> ofRecord() {
        spec.rules().forEach(rule -> add(rule, null, spec.name(), onRecord));
        return onRecord;
    }

    void omit(String path, DeclaredRule rule, String why) {
        RuleDefinition definition = rule.definition();
        file.omissions.add(
                path + "." + definition.name() + " (" + Words.shortened(definition.describe(), 200) + ")", why);
    }

    private void add(DeclaredRule rule, @Nullable ColumnSpec column, String path, List<AnnotationText> own) {
        try {
            AnnotationText text = of(rule, column);
            List<AnnotationText> place = text.belongsOnRecord() ? onRecord : own;
            if (place.stream().anyMatch(text::clashesWith)) {
                throw new Inexpressible("its annotation can stand there only once");
            }
            if (text.hasTooLongText() || values + text.values() > MOST_VALUES) {
                throw new Inexpressible("it is too large for a Java class; a vocabulary can hold a long list");
            }
            values += text.values();
            place.add(text);
        } catch (Inexpressible e) {
            omit(path, rule, e.why());
        }
    }

    private AnnotationText of(DeclaredRule rule, @Nullable ColumnSpec column) throws Inexpressible {
        RuleOptions options = rule.options();
        if (options.when() != null) {
            throw new Inexpressible("it applies only when " + options.when().name() + ", which takes a Java method");
        }
        CellAnnotations cells = new CellAnnotations(file, Literals.of(column));
        if (rule.definition() instanceof CombinedRule combined) {
            return cells.combined(combined, options);
        }
        AnnotationText text = overColumns(rule.definition());
        return CellAnnotations.withOptions(text != null ? text : cells.of(rule.definition()), options);
    }

    private @Nullable AnnotationText overColumns(RuleDefinition rule) throws Inexpressible {
        if (rule instanceof UniqueRule unique) {
            return use(Unique.class).textsUnlessEmpty("columns", renamed(unique.columns()));
        } else if (rule instanceof PrimaryKeyRule key) {
            return use(PrimaryKey.class).textsUnlessEmpty("value", renamed(key.columns()));
        } else if (rule instanceof DeterminesRule determines) {
            return use(Determines.class)
                    .texts("key", renamed(determines.key()))
                    .texts("columns", renamed(determines.columns()));
        } else if (rule instanceof OrderRule order) {
            return use(order.direction() > 0
                            ? Increasing.class
                            : order.direction() < 0 ? Decreasing.class : Monotonic.class)
                    .flag("strict", order.strict())
                    .textsUnlessEmpty("by", renamed(order.by()));
        } else if (rule instanceof StepRule step) {
            return use(Step.class).text("value", step.step()).textsUnlessEmpty("by", renamed(step.by()));
        } else if (rule instanceof MaxGapRule gap) {
            return use(MaxGap.class).text("value", gap.gap()).textsUnlessEmpty("by", renamed(gap.by()));
        } else if (rule instanceof MahalanobisRule distance) {
            return use(Mahalanobis.class)
                    .texts("columns", renamed(distance.columns()))
                    .number("max", distance.max());
        } else if (rule instanceof CompareRule compare) {
            List<String> used = new ArrayList<>();
            String expression = ComparisonParser.renamed(compare.expression(), component -> {
                used.add(component);
                return names.getOrDefault(component, component);
            });
            renamed(used);
            return use(Compare.class).text("value", expression);
        }
        return rule instanceof ReferencesRule reference ? references(reference) : null;
    }

    private AnnotationText references(ReferencesRule rule) throws Inexpressible {
        boolean toItself = rule.record().equals(spec.record());
        ContractSpec target = toItself
                ? spec
                : otherTables.stream()
                        .filter(other -> other.record().equals(rule.record()))
                        .findFirst()
                        .orElseThrow(() -> new Inexpressible("the table that it refers to has no record here"));
        if (!isKey(target, Set.copyOf(rule.columns()))) {
            throw new Inexpressible("a record can refer only to a key");
        }
        AnnotationText text = use(References.class).textsUnlessEmpty("from", renamed(rule.from()));
        if (toItself) {
            return text.texts("column", renamed(rule.columns()));
        }
        return text.code("contract", () -> JavaNames.ofRecord(target) + ".class")
                .texts("column", renamed(rule.columns(), RecordText.usableNames(target)));
    }

    private static boolean isKey(ContractSpec table, Set<String> components) {
        return table.rules().stream().anyMatch(rule -> components.equals(keyOf(rule, List.of())))
                || table.columns().stream()
                        .anyMatch(column -> column.rules().stream()
                                .anyMatch(rule -> components.equals(keyOf(rule, List.of(column.component())))));
    }

    private static Set<String> keyOf(DeclaredRule rule, List<String> owner) {
        List<String> named = rule.definition() instanceof UniqueRule unique
                ? unique.columns()
                : rule.definition() instanceof PrimaryKeyRule key ? key.columns() : null;
        return named == null || !rule.options().isAbsolute() ? Set.of() : Set.copyOf(named.isEmpty() ? owner : named);
    }

    private List<String> renamed(List<String> components) throws Inexpressible {
        return renamed(components, names);
    }

    private static List<String> renamed(List<String> components, Map<String, String> names) throws Inexpressible {
        if (!names.keySet().containsAll(components)) {
            throw new Inexpressible("it needs a column that the record lacks, or has only as text");
        }
        return components.stream().map(one -> requireNonNull(names.get(one))).toList();
    }

    private AnnotationText use(Class<? extends Annotation> type) {
        return new AnnotationText(file, type);
    }
}
