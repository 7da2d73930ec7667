package dev.rowpact.processor.read;

import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ComponentType;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a record's components. */
public final class ComponentReader {
    private final Map<String, String> comments;
    private final Errors errors;
    private final RuleReader ruleReader;
    private final TypeReader typeReader;
    private final Map<String, VariableElement> fields;
    private final Javadoc javadoc;

    ComponentReader(
            ProcessingEnvironment environment,
            Errors errors,
            RuleReader ruleReader,
            TypeElement record,
            Javadoc javadoc) {
        JavacSource source = JavacSource.of(environment);
        this.comments = source == null ? Map.of() : source.componentComments(record);
        this.errors = errors;
        this.ruleReader = ruleReader;
        this.typeReader = new TypeReader(environment, errors, record);
        this.fields = backingFields(record);
        this.javadoc = javadoc;
    }

    /** The fields behind a record's components, by name. javac gives an error a line only on these. */
    public static Map<String, VariableElement> backingFields(TypeElement record) {
        Map<String, VariableElement> fields = new HashMap<>();
        for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
            if (!field.getModifiers().contains(Modifier.STATIC)) {
                fields.put(field.getSimpleName().toString(), field);
            }
        }
        return fields;
    }

    /** A field's type. Eclipse's compiler can lose a backing field's type argument, which its component still has. */
    public static TypeMirror typeOf(Element field) {
        boolean lost = field.asType() instanceof DeclaredType declared
                && declared.getTypeArguments().stream().anyMatch(argument -> argument.getKind() == TypeKind.TYPEVAR);
        if (lost && field.getEnclosingElement() instanceof TypeElement record) {
            for (RecordComponentElement component : record.getRecordComponents()) {
                if (component.getSimpleName().contentEquals(field.getSimpleName())) {
                    return component.asType();
                }
            }
        }
        return field.asType();
    }

    Component read(int index, RecordComponentElement component) {
        String name = component.getSimpleName().toString();
        Element field = fields.containsKey(name) ? fields.get(name) : component;
        Place place = Place.of(field);
        ComponentType type = typeReader.read(typeOf(field), place);
        ruleReader.refuseForeign(field, place);

        List<DeclaredRule> rules = new ArrayList<>();
        Map<String, Place> readingPlaces = new HashMap<>();
        Options options = new Options(name);
        for (AnnotationMirror mirror : Mirrors.onAndIn(field, typeOf(field))) {
            Place at = place.at(mirror);
            String annotation =
                    mirror.getAnnotationType().asElement().getSimpleName().toString();
            // The rules of a type that was refused would only add noise.
            if (type == null || ruleReader.read(at, rules)) {
                continue;
            }
            if (readingPlaces.put(annotation, at) != null) {
                errors.addAbout(at, "is given twice");
            }
            ruleReader.use(at, use -> options.read(annotation, use));
        }

        ComponentType usable = type != null ? type : TypeReader.standIn(typeOf(field));
        String description = javadoc.parameter(name).isEmpty()
                ? new Javadoc(comments.get(name)).description()
                : javadoc.parameter(name);
        Reading reading = new Reading(options.mayBeAbsent, options.defaultText, options.format, options.nullTokens);
        ColumnSpec spec = new ColumnSpec(
                name, options.name, description, TypeReader.classOf(usable), usable.type(), reading, rules);
        return new Component(index, spec, usable, place, readingPlaces);
    }

    /** What the reading annotations of one component say. */
    private static final class Options {
        String name;
        boolean mayBeAbsent;

        @Nullable
        String defaultText;

        @Nullable
        String format;

        @Nullable
        List<String> nullTokens;

        Options(String name) {
            this.name = name;
        }

        void read(String annotation, AnnotationUse use) throws DefinitionException {
            switch (annotation) {
                case "ColumnName" -> name = use.text("value");
                case "MayBeAbsent" -> mayBeAbsent = true;
                case "Default" -> defaultText = use.text("value");
                case "Format" -> format = use.text("value");
                case "NullTokens" -> nullTokens = use.texts("value");
                default ->
                    throw new DefinitionException("does not belong on a component, or needs a newer rowpact-processor");
            }
        }
    }
}
