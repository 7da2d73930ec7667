package dev.rowpact.documents.internal.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the classes that a loader sees, without their line numbers and names of variables. */
final class ClassFiles {
    private static final Pattern OF_RUNTIME =
            Pattern.compile("dev/rowpact/((annotations|format|internal|spi)/.*|[^/]*)");

    private final ClassLoader loader;
    private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

    ClassFiles(ClassLoader loader) {
        this.loader = loader;
    }

    /**
     * Null for an array, a class that does not exist, and one of the JDK or of Rowpact's runtime, which keep their meaning.
     *
     * @throws UncheckedIOException if the class file is not to be had
     */
    @Nullable
    ClassNode find(String internalName) {
        return classes.computeIfAbsent(internalName, name -> isGiven(name) ? Optional.empty() : Optional.of(read(name)))
                .orElse(null);
    }

    /** The type and all above it, but for those that {@link #find} leaves out. */
    List<ClassNode> withSupertypes(String internalName) {
        ClassNode type = find(internalName);
        if (type == null) {
            return List.of();
        }
        List<ClassNode> types = new ArrayList<>(List.of(type));
        Stream.concat(Stream.of(type.superName), type.interfaces.stream())
                .forEach(above -> types.addAll(withSupertypes(above)));
        return types;
    }

    static boolean isStatic(MethodNode method) {
        return (method.access & Opcodes.ACC_STATIC) != 0;
    }

    private boolean isGiven(String name) {
        return name.startsWith("[")
                || OF_RUNTIME.matcher(name).matches()
                || ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null
                || isMissing(name);
    }

    /** A library may name classes of optional dependencies, which then cannot run either. */
    private boolean isMissing(String name) {
        try {
            if (loader.getResource(name + ".class") == null) {
                Class.forName(name.replace('/', '.'), false, loader);
            }
            return false;
        } catch (ClassNotFoundException e) {
            return true;
        }
    }

    private ClassNode read(String name) {
        try (InputStream in = loader.getResourceAsStream(name + ".class")) {
            if (in == null) {
                throw new IOException(name + " has no class file");
            }
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            return type;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (IllegalArgumentException tooNew) {
            throw new UncheckedIOException(new IOException(name + " cannot be read", tooNew));
        }
    }
}
