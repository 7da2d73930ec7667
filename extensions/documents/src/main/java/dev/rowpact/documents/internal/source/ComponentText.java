package dev.rowpact.documents.internal.source;

import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.ColumnsMatching;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Format;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NullTokens;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes one component, or the element of a collection as if it were one. */
final class ComponentText {
    private final SourceFile file;
    private final RecordText record;
    private final Schema schema;
    private final BoundColumn column;
    private final ColumnSpec spec;
    private final String path;

    /** The path is what omissions call the column. */
    ComponentText(SourceFile file, RecordText record, Schema schema, BoundColumn column, String path) {
        this.file = file;
        this.record = record;
        this.schema = schema;
        this.column = column;
        this.spec = column.spec();
        this.path = path;
    }

    /** The primitive that says what the column's type and its plain {@code @NotNull} say, or null. */
    static @Nullable Class<?> primitiveOf(ColumnSpec column) {
        Class<?> type = TypeText.unboxed(column.javaType());
        List<DeclaredRule> notNull = column.rules().stream()
                .filter(rule -> rule.definition() instanceof NotNullRule)
                .toList();
        boolean required = !notNull.isEmpty() && notNull.stream().allMatch(ComponentText::isPlainNotNull);
        return type.isPrimitive() && (column.isPrimitive() || (required && !column.mayBeAbsent())) ? type : null;
    }

    /** The component's lines, with the text that follows it. */
    List<String> lines(String name, boolean primitivesFit, String indent, String end) {
        Class<?> primitive = primitivesFit ? primitiveOf(spec) : null;
        List<AnnotationText> annotations = new ArrayList<>();
        if (!name.equals(spec.name())) {
            annotations.add(use(ColumnName.class).text("value", spec.name()));
        }
        if (spec.reading().mayBeAbsent()) {
            annotations.add(use(MayBeAbsent.class));
        }
        annotations.addAll(annotations(primitive != null));
        String declaration = (primitive != null ? primitive.getName() : type()) + " " + name + end;
        String oneLine = indent + before(annotations) + declaration;
        if (oneLine.length() <= JavaText.WIDTH) {
            return List.of(oneLine);
        }
        List<String> lines = new ArrayList<>();
        annotations.forEach(annotation -> lines.addAll(annotation.lines(indent)));
        lines.add(indent + declaration);
        return lines;
    }

    private List<AnnotationText> annotations(boolean primitive) {
        List<AnnotationText> annotations = new ArrayList<>();
        Reading reading = spec.reading();
        if (reading.gathering() != null) {
            annotations.add(use(ColumnsMatching.class)
                    .textUnlessEmpty("value", reading.gathering().pattern())
                    .textUnlessEmpty("vocabulary", reading.gathering().vocabulary()));
        }
        if (reading.sensitive()) {
            annotations.add(use(Sensitive.class));
        }
        if (reading.format() != null) {
            addFormat(reading.format(), annotations);
        }
        boolean textHasNoTokens = reading.cast() != null
                && spec.type() instanceof TextType
                && List.of().equals(reading.nullTokens());
        if (reading.nullTokens() != null && !textHasNoTokens) {
            annotations.add(use(NullTokens.class).texts("value", reading.nullTokens()));
        }
        Contradictions contradictions = new Contradictions(schema, column);
        if (reading.defaultText() != null) {
            if (column.defaultValue() == null || contradictions.allows(column.defaultValue())) {
                annotations.add(use(Default.class).text("value", reading.defaultText()));
            } else {
                file.omissions.add(path, "its default breaks its own rules, which does not compile");
            }
        }
        List<DeclaredRule> rules = rules(contradictions);
        if (primitive) {
            rules.removeIf(ComponentText::isPlainNotNull);
        } else if (spec.isPrimitive() && rules.stream().noneMatch(rule -> rule.definition() instanceof NotNullRule)) {
            rules.add(0, new DeclaredRule(new NotNullRule(), RuleOptions.DEFAULT));
        }
        annotations.addAll(record.rules().ofColumn(spec, path, rules));
        return annotations;
    }

    private void addFormat(String format, List<AnnotationText> annotations) {
        ValueType declared =
                Objects.requireNonNullElse(ValueTypes.named(spec.javaType().getName()), TextType.INSTANCE);
        try {
            Formats.parser(format, declared, Decimals.MAX_DIGITS);
            annotations.add(use(Format.class).text("value", format));
        } catch (DefinitionException e) {
            file.omissions.add(path, "@Format cannot say " + Words.quoted(format));
        }
    }

    private List<DeclaredRule> rules(Contradictions contradictions) {
        if (TypeText.isExpressible(spec)) {
            if (!TypeText.isReadAlike(spec)) {
                file.omissions.add(
                        path,
                        "it is read as any " + spec.javaType().getSimpleName() + " is, not as the contract's "
                                + spec.type().name());
            }
            return contradictions.resolve(
                    spec.rules(), (rule, why) -> record.rules().omit(path, rule, why));
        }
        file.omissions.add(path, "a record cannot have the type " + spec.type().name() + ", so it is a String");
        List<DeclaredRule> rules = new ArrayList<>();
        for (DeclaredRule rule : spec.rules()) {
            if (rule.definition() instanceof NotNullRule || rule.definition() instanceof AlwaysNullRule) {
                rules.add(rule);
            } else {
                record.rules().omit(path, rule, "the record has the column only as text");
            }
        }
        rules = contradictions.resolve(rules, (rule, why) -> record.rules().omit(path, rule, why));
        if (spec.type() instanceof EnumType constants
                && rules.stream()
                        .noneMatch(rule -> rule.definition() instanceof AlwaysNullRule
                                && rule.options().isAbsolute())) {
            List<Literal> names = constants.names().stream().map(Literal::of).toList();
            rules.add(new DeclaredRule(new OneOfRule(names, false), RuleOptions.DEFAULT));
        }
        return rules;
    }

    private String type() {
        if (!TypeText.isExpressible(spec)) {
            return file.nameOf(String.class);
        }
        if (spec.type() instanceof EnumType constants) {
            return TypeText.declareEnum(file, constants.name(), constants.names());
        }
        if (!(spec.type() instanceof NestedType nested)) {
            return file.nameOf(TypeText.boxed(spec.javaType()));
        }
        return switch (nested.kind()) {
            case RECORD -> record.declareNested(nested);
            case LIST -> file.nameOf(List.class) + "<" + part(0) + ">";
            case SET -> file.nameOf(Set.class) + "<" + part(0) + ">";
            case MAP -> file.nameOf(Map.class) + "<" + part(1) + ", " + part(0) + ">";
        };
    }

    private String part(int index) {
        Schema elements = column.innerSchema();
        BoundColumn part = elements.columns().get(index);
        ComponentText text = new ComponentText(file, record, elements, part, path + "." + part.name());
        return before(text.annotations(false)) + text.type();
    }

    private static String before(List<AnnotationText> annotations) {
        return annotations.stream().map(one -> one.oneLine() + " ").collect(Collectors.joining());
    }

    private static boolean isPlainNotNull(DeclaredRule rule) {
        return rule.definition() instanceof NotNullRule && rule.options().equals(RuleOptions.DEFAULT);
    }

    private AnnotationText use(Class<? extends Annotation> type) {
        return new AnnotationText(file, type);
    }
}
