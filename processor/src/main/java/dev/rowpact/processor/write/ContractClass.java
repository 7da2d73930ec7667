package dev.rowpact.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.ColumnClass;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.read.Visibility;
import dev.rowpact.spi.Contracts;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class that users see: the contract, and a constant for each column. */
final class ContractClass {
    private static final Modifier[] CONSTANT = {Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL};

    private ContractClass() {}

    static TypeSpec.Builder of(ContractModel model, Schema schema, GeneratedNames names) {
        TypeSpec.Builder type = TypeSpec.classBuilder(names.contract())
                .addJavadoc("The contract of {@link $T}, and its columns.\n", names.record());
        if (Visibility.isPublic(model.record())) {
            type.addModifiers(Modifier.PUBLIC);
        }
        type.addModifiers(Modifier.FINAL)
                .addField(FieldSpec.builder(
                                ParameterizedTypeName.get(ClassName.get(Contract.class), names.record()),
                                "INSTANCE",
                                CONSTANT)
                        .addJavadoc(javadoc(
                                model.spec().description(),
                                "The contract " + model.spec().name() + ".",
                                rulesOn(schema, null)))
                        .initializer("$T.$L", names.binding(), names.shared("CONTRACT"))
                        .build());
        for (Component component : model.components()) {
            type.addField(FieldSpec.builder(columnType(component, schema, names), names.constant(component), CONSTANT)
                    .addJavadoc(javadoc(
                            component.spec().description(), reading(component.spec()), rulesOn(schema, component)))
                    .initializer("$T.column(INSTANCE, $L)", Contracts.class, component.index())
                    .build());
        }
        return type.addMethod(
                MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    }

    private static TypeName columnType(Component component, Schema schema, GeneratedNames names) {
        ColumnClass kind =
                ColumnClass.of(component.type().type(), component.type().isPrimitive());
        ClassName usual = ClassName.get(Column.class.getPackageName(), kind.simpleName());
        ClassName raw = Uniqueness.keysOf(schema).get(component.index()) ? usual.nestedClass("Key") : usual;
        return kind.takesValueType()
                ? ParameterizedTypeName.get(raw, names.record(), GeneratedNames.typeOf(component))
                : ParameterizedTypeName.get(raw, names.record());
    }

    /** The rules that read a component, or with none those of whole records. */
    private static List<BoundRule> rulesOn(Schema schema, @Nullable Component component) {
        return schema.rules().stream()
                .filter(rule -> rule.declared() != null)
                .filter(rule -> component == null
                        ? rule.judge().columns().isEmpty()
                        : rule.judge().columns().stream().anyMatch(column -> column.index() == component.index()))
                .toList();
    }

    private static String reading(ColumnSpec column) {
        Reading reading = column.reading();
        return "The column " + column.name()
                + (reading.format() == null ? "" : ", written as " + reading.format())
                + (reading.defaultText() != null
                        ? ", by default " + reading.defaultText()
                        : reading.mayBeAbsent() ? ", which may be absent" : "")
                + ".";
    }

    private static CodeBlock javadoc(String description, String subject, List<BoundRule> rules) {
        CodeBlock.Builder doc = CodeBlock.builder();
        if (!description.isEmpty()) {
            doc.add("$L\n\n<p>", escaped(description));
        }
        doc.add("$L\n", escaped(subject));
        if (!rules.isEmpty()) {
            doc.add("\n<ul>\n");
            for (BoundRule bound : rules) {
                RuleInfo rule = bound.info();
                String tolerance = (bound.condition() == null
                                ? ""
                                : " (when " + bound.condition().method().name() + ")")
                        + (rule.isError() ? "" : " (warning)")
                        + (rule.mostly() == 1 ? "" : " (mostly " + Decimals.written(rule.mostly()) + ")");
                doc.add("  <li>$L\n", escaped(rule.description() + tolerance));
            }
            doc.add("</ul>\n");
        }
        return doc.build();
    }

    /** Keeps text from becoming markup, a tag, a Unicode escape or the comment's end. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        Words.printable(text)
                .codePoints()
                .forEach(c -> out.append(
                        switch (c) {
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            case '&' -> "&amp;";
                            case '@', '\\', '*' -> "&#" + c + ";";
                            default -> Character.toString(c);
                        }));
        return out.toString();
    }
}
