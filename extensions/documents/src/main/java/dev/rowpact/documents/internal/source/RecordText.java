package dev.rowpact.documents.internal.source;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NestedType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes one record, up to its opening brace. */
final class RecordText {
    private final SourceFile file;
    private final Schema schema;
    private final ContractSpec spec;
    private final List<ContractSpec> otherTables;
    private final RuleAnnotations rules;

    RecordText(SourceFile file, Schema schema, List<ContractSpec> otherTables) {
        this.file = file;
        this.schema = schema;
        this.spec = schema.spec();
        this.otherTables = otherTables;
        this.rules = new RuleAnnotations(file, spec, usableNames(spec), otherTables);
    }

    /** The names of the components that have their columns' types, by what the contract's rules call them. */
    static Map<String, String> usableNames(ContractSpec spec) {
        Map<String, String> names = JavaNames.ofComponents(spec);
        for (int i = 0; i < spec.columns().size(); i++) {
            if (i >= JavaWriter.MOST_COMPONENTS
                    || !TypeText.isExpressible(spec.columns().get(i))) {
                names.remove(spec.columns().get(i).component());
            }
        }
        return names;
    }

    RuleAnnotations rules() {
        return rules;
    }

    String declareNested(NestedType type) {
        Schema inner = type.contract();
        return file.declare(inner, type.name(), "Value", name -> {
            List<String> lines = new RecordText(file, inner, otherTables).header(name, true, SourceFile.INDENT);
            lines.add(lines.remove(lines.size() - 1) + "}");
            return lines;
        });
    }

    List<String> header(String name, boolean isPublic, String indent) {
        List<BoundColumn> columns =
                schema.columns().stream().limit(JavaWriter.MOST_COMPONENTS).toList();
        listWhatNoRecordHas();
        Map<String, String> names = JavaNames.ofComponents(spec);
        Map<String, String> descriptions = new LinkedHashMap<>();
        List<String> components = new ArrayList<>();
        boolean primitivesFit = slotsWithPrimitives() <= JavaWriter.MOST_COMPONENTS;
        for (BoundColumn column : columns) {
            String component = requireNonNull(names.get(column.spec().component()));
            if (!column.spec().description().isBlank()) {
                descriptions.put(component, fitted(column.spec().description(), column.name()));
            }
            components.addAll(
                    new ComponentText(file, this, schema, column, (indent.isEmpty() ? "" : name + ".") + column.name())
                            .lines(
                                    component,
                                    primitivesFit,
                                    indent + SourceFile.INDENT.repeat(2),
                                    column.index() + 1 < columns.size() ? "," : ") {"));
        }
        List<String> lines =
                new ArrayList<>(JavaText.javadoc(indent, fitted(spec.description(), spec.name()), descriptions));
        lines.addAll(dataContract(name).lines(indent));
        rules.ofRecord().forEach(annotation -> lines.addAll(annotation.lines(indent)));
        String start = indent + (isPublic ? "public record " : "record ") + name + "(";
        String oneLine = start + components.stream().map(String::strip).collect(Collectors.joining(" "));
        if (oneLine.length() < JavaText.WIDTH && components.size() == columns.size()) {
            lines.add(oneLine);
        } else {
            lines.add(start);
            lines.addAll(components);
        }
        return lines;
    }

    private int slotsWithPrimitives() {
        return spec.columns().stream()
                .map(ComponentText::primitiveOf)
                .mapToInt(type -> type == long.class || type == double.class ? 2 : 1)
                .sum();
    }

    private AnnotationText dataContract(String name) {
        Layout layout = spec.layout();
        boolean rejects = layout.rejectsExtraColumns() && spec.columns().size() <= JavaWriter.MOST_COMPONENTS;
        return new AnnotationText(file, DataContract.class)
                .textUnlessEmpty("name", name.equals(spec.name()) ? "" : spec.name())
                .textUnlessEmpty("version", spec.version())
                .constant("extraColumns", rejects ? ExtraColumns.REJECT : ExtraColumns.ALLOW, ExtraColumns.ALLOW)
                .flag("ordered", layout.ordered() && !layout.byPosition())
                .flag("byPosition", layout.byPosition());
    }

    private String fitted(String description, String subject) {
        // Spelling out a control character takes six.
        int longest = Words.printable(description).length() > JavaText.LONGEST_STRING
                ? JavaText.LONGEST_STRING / 6
                : Integer.MAX_VALUE;
        if (description.length() > longest) {
            file.omissions.add(subject, "its description is too long for a Java class, and is cut short");
        }
        return Words.shortened(description, longest);
    }

    private void listWhatNoRecordHas() {
        List<String> beyond = spec.columns().stream()
                .skip(JavaWriter.MOST_COMPONENTS)
                .map(ColumnSpec::name)
                .toList();
        if (!beyond.isEmpty()) {
            file.omissions.add(
                    spec.name(),
                    "a record has at most " + JavaWriter.MOST_COMPONENTS
                            + " components, so it allows extra columns, and lacks these with their rules: "
                            + Words.list(beyond));
        }
        Map<String, List<String>> byCast = new LinkedHashMap<>();
        for (ColumnSpec column : spec.columns()) {
            if (column.reading().cast() != null) {
                byCast.computeIfAbsent(column.reading().cast().toString(), cast -> new ArrayList<>())
                        .add(column.name());
            }
        }
        byCast.forEach((cast, names) -> file.omissions.add(Words.list(names), JavaWriter.OTHER_SPELLINGS + cast));
        if (spec.explicitConstructor()) {
            file.omissions.add(spec.name(), "what its constructor checks is Java code");
        }
        DocumentFacts document = spec.document();
        if (document != null) {
            document.notes().forEach(note -> file.omissions.add(spec.name(), note));
            if (document.keepsEmptyRows()) {
                file.omissions.add(
                        spec.name(), JavaWriter.OTHER_SPELLINGS + "pandas, to which a row of empty cells is data");
            }
            if (!document.dialect().apply(ReadOptions.defaults()).equals(ReadOptions.defaults())) {
                file.omissions.add(spec.name(), JavaWriter.NO_DIALECT);
            }
        }
    }
}
