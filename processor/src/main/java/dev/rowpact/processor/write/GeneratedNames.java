package dev.rowpact.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.rowpact.internal.text.Names;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The names in generated code, kept clear of each other and of the user's. */
public final class GeneratedNames {
    private final ClassName record;
    private final ClassName binding;
    private final List<String> constants = new ArrayList<>();
    private final NameAllocator members = new NameAllocator();
    private final Map<String, String> locals = new HashMap<>();

    GeneratedNames(ContractModel model) {
        this(model, ClassName.get(model.record()), bindingOf(contractOf(ClassName.get(model.record()))));
    }

    /** The record may be a generated one, which holds the values of a call. */
    GeneratedNames(ContractModel model, ClassName record, ClassName binding) {
        this.record = record;
        this.binding = binding;
        NameAllocator columns = new NameAllocator();
        columns.newName("INSTANCE");
        Set<String> usersNames = new TreeSet<>();
        reserve(record, usersNames);
        reserve(ClassName.get(model.record()), usersNames);
        for (Component component : model.components()) {
            constants.add(columns.newName(constantCase(component.name())));
            if (typeOf(component) instanceof ClassName type) {
                reserve(type, usersNames);
            }
        }
        // A variable hides a class or package of its name, and a nested class hides a class.
        usersNames.forEach(members::newName);
    }

    static TypeName typeOf(Component component) {
        return component.type().isViewed()
                ? ParameterizedTypeName.get(ClassName.get(List.class), WildcardTypeName.subtypeOf(Object.class))
                : TypeName.get(component.type().value()).withoutAnnotations();
    }

    static String constantCase(String identifier) {
        String name = Names.kebab(identifier).replace('-', '_').toUpperCase(Locale.ROOT);
        return NameAllocator.toJavaIdentifier(name);
    }

    static String capitalized(String identifier) {
        int split = identifier.offsetByCodePoints(0, 1);
        return identifier.substring(0, split).toUpperCase(Locale.ROOT) + identifier.substring(split);
    }

    ClassName record() {
        return record;
    }

    ClassName contract() {
        return contractOf(record);
    }

    /** The class that is generated for a record. */
    public static ClassName contractOf(ClassName record) {
        return ClassName.get(record.packageName(), Names.contractClass(record.simpleNames()));
    }

    ClassName binding() {
        return binding;
    }

    private static ClassName bindingOf(ClassName contract) {
        return contract.peerClass(contract.simpleName() + "_Binding");
    }

    /** The public constant for a component. */
    String constant(Component component) {
        return constants.get(component.index());
    }

    /** A name in the binding that nothing else has. */
    String fresh(String wanted) {
        return members.newName(wanted);
    }

    /** A name in the binding that is the same each time that it is asked for. */
    String shared(String wanted) {
        return locals.computeIfAbsent(wanted, this::fresh);
    }

    private static void reserve(ClassName type, Set<String> names) {
        names.addAll(type.simpleNames());
        names.add(type.canonicalName().split("\\.", -1)[0]);
    }
}
