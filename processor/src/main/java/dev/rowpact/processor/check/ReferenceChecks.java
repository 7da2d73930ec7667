package dev.rowpact.processor.check;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.read.Mirrors;
import dev.rowpact.processor.read.RecordReader;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Checks that each reference leads to a key of the same types. */
final class ReferenceChecks {
    private ReferenceChecks() {}

    static void check(ContractModel model, Schema schema, ProcessingEnvironment environment, Errors errors) {
        for (BoundRule rule : schema.rules()) {
            if (rule.judge() instanceof References reference) {
                String problem = problem(reference, target(reference, model, environment));
                if (problem != null) {
                    errors.addAbout(model.placeOf(rule.declared()), problem);
                }
            }
        }
    }

    /** The other record's own errors are reported when it is compiled. */
    private static @Nullable ContractModel target(
            References reference, ContractModel model, ProcessingEnvironment environment) {
        if (reference.record().equals(model.spec().record())) {
            return model;
        }
        TypeElement other = environment.getElementUtils().getTypeElement(reference.record());
        return other == null || Mirrors.find(other, DataContract.class) == null
                ? null
                : new RecordReader(environment, new Errors()).read(other);
    }

    private static @Nullable String problem(References reference, @Nullable ContractModel target) {
        if (target == null) {
            return "refers to " + reference.record() + ", which is no @DataContract record";
        }
        Map<String, Component> byName =
                target.components().stream().collect(Collectors.toMap(Component::name, component -> component));
        for (int i = 0; i < reference.components().size(); i++) {
            String name = reference.components().get(i);
            Component key = byName.get(name);
            if (key == null) {
                return "names " + Words.quoted(name) + ", which is not a column of "
                        + target.spec().name() + Names.suggestion(name, new TreeSet<>(byName.keySet()));
            }
            BoundColumn own = reference.columns().get(i);
            if (!own.type().isSameAs(key.spec().type())) {
                return "refers from " + own.spec().component() + " ("
                        + own.type().name() + ") to " + name + " ("
                        + key.spec().type().name() + "), which is another type";
            }
        }
        Set<String> wanted = Set.copyOf(reference.components());
        boolean isKey = target.spec().rules().stream().anyMatch(rule -> isKey(rule, List.of(), wanted))
                || target.components().stream()
                        .anyMatch(component -> component.spec().rules().stream()
                                .anyMatch(rule -> isKey(rule, List.of(component.name()), wanted)));
        return isKey
                ? null
                : "refers to " + String.join(", ", reference.components()) + ", which is no key of "
                        + target.spec().name()
                        + "; that takes @Unique or @PrimaryKey without mostly, when or a warning";
    }

    private static boolean isKey(DeclaredRule rule, List<String> owner, Set<String> wanted) {
        List<String> named = rule.definition() instanceof UniqueRule unique
                ? unique.columns()
                : rule.definition() instanceof PrimaryKeyRule key ? key.columns() : null;
        return named != null
                && rule.options().isAbsolute()
                && wanted.equals(Set.copyOf(named.isEmpty() ? owner : named));
    }
}
