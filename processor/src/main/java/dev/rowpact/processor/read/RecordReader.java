package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.EachColumn;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads one {@code @DataContract} record. It goes on after an error, so that the build reports all of them. */
public final class RecordReader {
    private final ProcessingEnvironment environment;
    private final Errors errors;

    private String name = "";
    private String version = "";
    private Layout layout = new Layout(false, false, false);

    public RecordReader(ProcessingEnvironment environment, Errors errors) {
        this.environment = environment;
        this.errors = errors;
    }

    /** The model, or null if this cannot be a contract at all. */
    public @Nullable ContractModel read(TypeElement record) {
        Place place = Place.of(record);
        Place contractPlace = place.at(requireNonNull(Mirrors.find(record, DataContract.class)));
        String unfit = whyUnfit(record);
        if (unfit != null) {
            errors.addAbout(contractPlace, unfit);
            return null;
        }
        name = record.getSimpleName().toString();
        RuleReader ruleReader = new RuleReader(environment, errors, record);
        ruleReader.attempt(
                contractPlace, () -> readOptions(new AnnotationUse(requireNonNull(contractPlace.annotation()))));
        EachColumns eachColumns = new EachColumns(environment.getTypeUtils(), ruleReader, record);
        Javadoc javadoc = new Javadoc(environment.getElementUtils().getDocComment(record));

        ComponentReader componentReader =
                new ComponentReader(environment, errors, ruleReader, record, javadoc, eachColumns);
        List<Component> components = new ArrayList<>();
        for (RecordComponentElement component : record.getRecordComponents()) {
            components.add(componentReader.read(components.size(), component));
        }

        eachColumns.requireUsed(errors);

        Target whole = new Target(name, record.asType(), true);
        ruleReader.refuseForeign(record, place);
        for (AnnotationMirror mirror : Mirrors.ours(record)) {
            if (!Mirrors.is(mirror, DataContract.class) && !Mirrors.is(mirror, EachColumn.class)) {
                ruleReader.read(new AnnotationUse(mirror), place.at(mirror), whole);
            }
        }
        MethodReader methods = new MethodReader(environment, record, components);
        methods.readChecks(ruleReader, whole);
        new JakartaMembers(errors, ruleReader, record).read(methods, whole);
        new InheritedConstraints(errors, record).refuse();
        ruleReader.resolveConditions(methods);

        List<ColumnSpec> columns = components.stream().map(Component::spec).toList();
        ContractSpec spec = new ContractSpec(
                record.getQualifiedName().toString(),
                name,
                version,
                javadoc.description(),
                layout,
                hasExplicitConstructor(record),
                columns,
                whole.rules);
        return new ContractModel(record, spec, components, methods.methods(), ruleReader.places());
    }

    private static @Nullable String whyUnfit(TypeElement record) {
        if (record.getKind() != ElementKind.RECORD) {
            return "is for records, and this is not one";
        }
        if (!record.getTypeParameters().isEmpty()) {
            return "does not work on a generic record, since each column needs one type";
        }
        if (!Visibility.isVisible(record, record)) {
            return "does not work on a private record, or on one inside a private class, which generated code could not reach";
        }
        return record.getRecordComponents().isEmpty() ? "needs a record with at least one component" : null;
    }

    private void readOptions(AnnotationUse use) throws DefinitionException {
        name = use.text("name").isBlank() ? name : use.text("name");
        version = use.text("version");
        layout = new Layout(
                use.constant("extraColumns").equals(ExtraColumns.REJECT.name()),
                use.flag("ordered"),
                use.flag("byPosition"));
        if (layout.ordered() && layout.byPosition()) {
            throw new DefinitionException(
                    "has both ordered and byPosition; with the header's names ignored, their order would never be checked");
        }
    }

    /** Errs towards yes where a compiler does not say, which costs only time. */
    private boolean hasExplicitConstructor(TypeElement record) {
        return ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
                .filter(constructor -> constructor.getParameters().size()
                        == record.getRecordComponents().size())
                .anyMatch(constructor ->
                        environment.getElementUtils().getOrigin(constructor) != Elements.Origin.MANDATED);
    }
}
