package dev.rowpact.documents.internal.code;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.MethodRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A digest of some methods and of all the code that they can reach. Classes, static methods and lambdas are numbered as
 * they are met, so that moving or renaming them changes nothing.
 */
final class CodeDigest {
    private static final Set<String> PLAIN_SUPERCLASSES =
            Set.of("java/lang/Object", "java/lang/Record", "java/lang/Enum");
    private static final Set<String> OF_OBJECT = Set.of("equals", "hashCode", "toString");
    private static final int BYTES = 16;

    private record Reached(ClassNode owner, MethodNode method) {}

    private final ClassFiles files;
    private final Map<String, Integer> classNumbers = new HashMap<>();
    private final Map<Reached, Integer> methodNumbers = new HashMap<>();
    private final Set<String> instantiated = new HashSet<>();
    private final Deque<Reached> open = new ArrayDeque<>();
    private final MessageDigest digest = Sha256.start();
    private final Remapper numbering = new Numbering();

    CodeDigest(ClassFiles files) {
        this.files = files;
    }

    static String ofTexts(List<String> texts) {
        CodeDigest digest = new CodeDigest(new ClassFiles(ClassLoader.getPlatformClassLoader()));
        texts.forEach(digest::addText);
        return digest.finish();
    }

    void addText(String text) {
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }

    /** Adds the methods of a type and its supertypes that fit, and returns the number of the first, or -1. */
    int addMethods(String type, Predicate<MethodNode> fits) {
        int first = -1;
        for (ClassNode owner : files.withSupertypes(type)) {
            for (MethodNode method : owner.methods.stream()
                    .filter(fits)
                    .sorted(Comparator.comparing(one -> one.name))
                    .toList()) {
                Reached reached = new Reached(owner, method);
                if (methodNumbers.putIfAbsent(reached, methodNumbers.size()) == null) {
                    open.add(reached);
                }
                first = first < 0 ? requireNonNull(methodNumbers.get(reached)) : first;
            }
        }
        return first;
    }

    /** Adds what may be called on an object of a class without naming the class. */
    void addInstance(String type) {
        ClassNode node = files.find(type);
        if (node != null && instantiated.add(type)) {
            boolean overridesLittle = PLAIN_SUPERCLASSES.contains(node.superName) && node.interfaces.isEmpty();
            addMethods(
                    type,
                    method -> !ClassFiles.isStatic(method)
                            && !method.name.equals("<init>")
                            && (!overridesLittle || OF_OBJECT.contains(method.name)));
            if ((node.access & Opcodes.ACC_ENUM) != 0) {
                addInitializer(type);
            }
        }
    }

    String finish() {
        while (!open.isEmpty()) {
            digest.update(normalised(open.poll()));
        }
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    private void addInitializer(String type) {
        addMethods(type, method -> method.name.equals("<clinit>"));
    }

    /** The method alone in a class of its own, which has no annotations and no constants of other methods. */
    private byte[] normalised(Reached reached) {
        ClassNode owner = reached.owner();
        MethodNode method = reached.method();
        ClassWriter writer = new ClassWriter(0);
        writer.visit(
                Opcodes.V17,
                0,
                numbering.map(owner.name),
                null,
                numbering.map(owner.superName),
                numbering.mapTypes(owner.interfaces.toArray(String[]::new)));
        MethodVisitor out = new MethodRemapper(
                writer.visitMethod(
                        method.access & Opcodes.ACC_STATIC,
                        numbering.mapMethodName(owner.name, method.name, method.desc),
                        numbering.mapMethodDesc(method.desc),
                        null,
                        null),
                numbering);
        method.tryCatchBlocks.forEach(block -> block.accept(out));
        method.instructions.accept(out);
        out.visitMaxs(0, 0);
        return writer.toByteArray();
    }

    /** Is asked for every name in the code, and so also finds what the code reaches. */
    private final class Numbering extends Remapper {
        Numbering() {
            super(Opcodes.ASM9);
        }

        @Override
        public String map(String type) {
            ClassNode node = files.find(type);
            if (node != null && (node.access & Opcodes.ACC_ENUM) != 0) {
                // Its constants were made before the code that names it ran.
                addInstance(type);
            }
            return node == null ? type : "C" + classNumbers.computeIfAbsent(type, unused -> classNumbers.size());
        }

        @Override
        public String mapMethodName(String owner, String name, String descriptor) {
            if (name.equals("<init>")) {
                addInstance(owner);
            }
            int ofStatic = addMethods(
                    owner,
                    method -> method.name.equals(name)
                            && method.desc.equals(descriptor)
                            && (ClassFiles.isStatic(method) || name.startsWith("lambda$")));
            addMethods(owner, method -> method.name.equals(name) && method.desc.equals(descriptor));
            return ofStatic < 0 ? name : "m" + ofStatic;
        }

        @Override
        public String mapFieldName(String owner, String name, String descriptor) {
            for (ClassNode type : files.withSupertypes(owner)) {
                if (type.fields.stream()
                        .anyMatch(field -> field.name.equals(name) && (field.access & Opcodes.ACC_STATIC) != 0)) {
                    addInitializer(type.name);
                }
            }
            return name;
        }
    }
}
