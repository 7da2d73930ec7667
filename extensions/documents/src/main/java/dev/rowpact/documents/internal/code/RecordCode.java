package dev.rowpact.documents.internal.code;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the code behind a record's contract in its class files. Each method throws if a file is not to be had. */
final class RecordCode {
    private static final Set<String> EQUALITY = Set.of("equals(Ljava/lang/Object;)Z", "hashCode()I");

    private final Map<ClassLoader, ClassFiles> files = new HashMap<>();

    @Nullable
    String ofMethod(Schema schema, RecordMethod method) {
        CodeDigest digest = new CodeDigest(filesOf(schema.binding().getClass()));
        if (!addCalled(digest, schema, "call", method.name())) {
            return null;
        }
        if (method.parameters().isEmpty()) {
            return ofConstructor(digest, schema);
        }
        Set<Schema> seen = new HashSet<>();
        for (String component : method.parameters()) {
            schema.columns().stream()
                    .filter(column -> column.spec().component().equals(component))
                    .forEach(column -> addValues(digest, column, seen));
        }
        return digest.finish();
    }

    @Nullable
    String ofConstructor(Schema schema) {
        return ofConstructor(new CodeDigest(filesOf(schema.binding().getClass())), schema);
    }

    @Nullable
    String ofType(Class<?> type) {
        CodeDigest digest = new CodeDigest(filesOf(type));
        return addType(digest, type) ? digest.finish() : null;
    }

    /** A rule of a user's is its class and what was given to the constructor. */
    @Nullable
    String ofRule(Class<?> type, List<String> settings) {
        CodeDigest digest = new CodeDigest(filesOf(type));
        settings.forEach(digest::addText);
        return digest.addMethods(Type.getInternalName(type), method -> method.name.equals("<init>")) < 0
                ? null
                : digest.finish();
    }

    /** A fingerprint together with the code of the values in some columns, or of whole records if there are none. */
    @Nullable
    String withValues(String fingerprint, Schema schema, List<BoundColumn> columns) {
        Class<?> owner = classesIn(schema)
                .filter(type -> type.getClassLoader() != null)
                .findFirst()
                .orElse(Object.class);
        CodeDigest digest = new CodeDigest(filesOf(owner));
        digest.addText(fingerprint);
        if (columns.isEmpty()) {
            return ofConstructor(digest, schema);
        }
        Set<Schema> seen = new HashSet<>();
        columns.forEach(column -> addValues(digest, column, seen));
        return digest.finish();
    }

    /** The compiler writes a record's equals and hashCode as calls to a bootstrap method of the JDK. */
    boolean hasOwnEquality(Class<?> record) {
        return filesOf(record).withSupertypes(Type.getInternalName(record)).stream()
                .flatMap(type -> type.methods.stream())
                .filter(method -> EQUALITY.contains(method.name + method.desc))
                .anyMatch(method -> Stream.of(method.instructions.toArray())
                        .noneMatch(instruction -> instruction instanceof InvokeDynamicInsnNode call
                                && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")));
    }

    /** Elements have no generated code, so a class among them must give the loader. */
    private static Stream<Class<?>> classesIn(Schema schema) {
        return !schema.isOfElements()
                ? Stream.of(schema.binding().getClass())
                : schema.columns().stream()
                        .flatMap(column -> column.type() instanceof NestedType
                                ? classesIn(column.innerSchema())
                                : Stream.of(column.spec().javaType()));
    }

    private @Nullable String ofConstructor(CodeDigest digest, Schema schema) {
        return addRecord(digest, schema, new HashSet<>()) ? digest.finish() : null;
    }

    private boolean addRecord(CodeDigest digest, Schema schema, Set<Schema> seen) {
        if (seen.add(schema)) {
            schema.columns().forEach(column -> addValues(digest, column, seen));
        }
        return schema.isOfElements() || addCalled(digest, schema, "create", "<init>");
    }

    /** Code that is given a value may run that value's code. */
    private void addValues(CodeDigest digest, BoundColumn column, Set<Schema> seen) {
        if (column.type() instanceof NestedType) {
            addRecord(digest, column.innerSchema(), seen);
        } else if (column.type() instanceof UserType) {
            addType(digest, column.spec().javaType());
        } else if (column.type() instanceof EnumType) {
            digest.addInstance(Type.getInternalName(column.spec().javaType()));
        }
    }

    private static boolean addType(CodeDigest digest, Class<?> type) {
        String name = Type.getInternalName(type);
        digest.addInstance(name);
        // The processor chooses among the factories by their names.
        return digest.addMethods(name, method -> {
                    boolean isFactory = ClassFiles.isStatic(method)
                            && method.desc.matches("\\(Ljava/lang/(String|CharSequence);\\)L.*");
                    if (isFactory) {
                        digest.addText(method.name);
                    }
                    return isFactory;
                })
                >= 0;
    }

    /** Adds the methods of a name that one method of the generated binding calls, and returns whether there are any. */
    private boolean addCalled(CodeDigest digest, Schema schema, String caller, String name) {
        Class<?> binding = schema.binding().getClass();
        boolean found = false;
        for (var type : filesOf(binding).withSupertypes(Type.getInternalName(binding))) {
            for (MethodNode generated : type.methods.stream()
                    .filter(method -> method.name.equals(caller))
                    .toList()) {
                for (AbstractInsnNode instruction : generated.instructions) {
                    if (instruction instanceof MethodInsnNode call && call.name.equals(name)) {
                        found |= digest.addMethods(
                                        call.owner, method -> method.name.equals(name) && method.desc.equals(call.desc))
                                >= 0;
                    }
                }
            }
        }
        return found;
    }

    private ClassFiles filesOf(Class<?> type) {
        return files.computeIfAbsent(
                Objects.requireNonNullElse(type.getClassLoader(), ClassLoader.getPlatformClassLoader()),
                ClassFiles::new);
    }
}
