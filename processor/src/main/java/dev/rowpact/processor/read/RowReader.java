package dev.rowpact.processor.read;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.processor.check.ContractChecks;
import dev.rowpact.processor.model.CalledMethod;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.processor.model.WrapperModel;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a method's arguments, or its result beside them, as the one row of a contract. */
final class RowReader {
    private static final Pattern USED_UP = Pattern.compile("java\\.util\\.(stream\\.\\w*Stream|Iterator)");

    private final ProcessingEnvironment environment;
    private final Errors errors;
    private final TypeElement owner;
    private final List<ExecutableElement> statics;
    private final RuleReader ruleReader;
    private final List<Component> components = new ArrayList<>();

    /** The static methods are those that may be checks or conditions. */
    RowReader(ProcessingEnvironment environment, Errors errors, TypeElement owner, List<ExecutableElement> statics) {
        this.environment = environment;
        this.errors = errors;
        this.owner = owner;
        this.statics = statics;
        this.ruleReader = new RuleReader(environment, errors, owner);
    }

    Component add(String name, Written written, Place place, boolean sensitive) {
        boolean shown = statics.stream()
                        .anyMatch(method -> InterfaceChecks.namesOf(method).contains(name))
                && TypeParts.of(written.type())
                        .allMatch(part -> TypeReader.collectionKind(part) != null
                                || ValueTypes.named(TypeReader.nameOf(part)) != null);
        Component component = new ValueReader(environment, errors, ruleReader, owner)
                .read(components.size(), name, written, place, shown, sensitive);
        components.add(component);
        return component;
    }

    /** The row, or null if nothing in it has a rule. */
    WrapperModel.@Nullable Row finish(String method, List<ExecutableElement> checks) {
        Target whole = new Target(method, owner.asType(), true);
        MethodReader methods = new MethodReader(environment, components, statics, method);
        checks.forEach(check -> methods.readCheck(check, ruleReader, whole));
        ruleReader.resolveConditions(methods);
        methods.methods().forEach(this::refuseStreams);
        List<ColumnSpec> columns = components.stream().map(Component::spec).toList();
        ContractSpec spec = new ContractSpec(
                owner.getQualifiedName() + "." + method,
                method,
                "",
                "",
                new Layout(false, false, false),
                false,
                columns,
                whole.rules);
        ContractModel model = new ContractModel(owner, spec, components, methods.methods(), ruleReader.places());
        Schema schema = ContractChecks.check(model, environment, errors);
        for (BoundRule rule : schema.rules()) {
            if (rule.judge() instanceof SpanningJudge) {
                errors.addAbout(
                        model.placeOf(rule.declared()),
                        "spans rows, and a call has one value here; put it in a @DataContract record, and pass a collection of those");
            } else if (rule.declared() != null && rule.info().mostly() < 1) {
                errors.addAbout(
                        model.placeOf(rule.declared()), "has mostly, which means nothing for one value; use a warning");
            }
        }
        return ruleReader.places().isEmpty() ? null : new WrapperModel.Row(model, schema);
    }

    private void refuseStreams(CalledMethod method) {
        for (CalledMethod.Parameter parameter : method.parameters()) {
            TypeMirror type = parameter.component().type().value();
            if (USED_UP.matcher(TypeReader.nameOf(type)).matches()) {
                errors.add(
                        Place.of(method.element()),
                        "takes the " + TypeParts.simpleName(type) + " "
                                + parameter.component().name() + ", which it would use up; pass a collection");
            }
        }
    }
}
