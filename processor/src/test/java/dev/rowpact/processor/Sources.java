package dev.rowpact.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.rowpact.Contract;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles small sources with both processors, under the strictest lint. */
final class Sources {
    /** On one line, so that line N of a test's source is line N of the file. */
    static final String IMPORTS =
            "import dev.rowpact.annotations.*; import java.math.*; import java.time.*; import java.util.*; ";

    private Sources() {}

    static JavaFileObject file(String name, String source) {
        String packageLine = name.contains(".") ? "package " + name.substring(0, name.lastIndexOf('.')) + "; " : "";
        return JavaFileObjects.forSourceString(name, packageLine + IMPORTS + source);
    }

    static Compilation compile(JavaFileObject... files) {
        return compileWith(List.of(), files);
    }

    static Compilation compileWith(List<Processor> others, JavaFileObject... files) {
        List<Processor> processors = new ArrayList<>(others);
        processors.addAll(List.of(new ConstraintScanProcessor(), new ContractProcessor()));
        return Compiler.javac()
                .withOptions("-Xlint:all,-path,-auxiliaryclass", "-Werror", "-Xdoclint:all,-missing")
                .withProcessors(processors)
                .compile(files);
    }

    /** Each error as its line, a colon and its message. */
    static List<String> errors(Compilation compilation) {
        return compilation.diagnostics().stream()
                .map(found -> found.getLineNumber() + ": " + found.getMessage(Locale.ROOT))
                .toList();
    }

    static String generated(Compilation compilation, String name) throws IOException {
        return compilation
                .generatedSourceFile(name)
                .orElseThrow()
                .getCharContent(false)
                .toString();
    }

    static Contract<?> load(Compilation compilation, String contractClass) throws ReflectiveOperationException {
        return instance(loader(compilation), contractClass);
    }

    static ClassLoader loader(Compilation compilation) {
        return new ClassLoader(Sources.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                JavaFileObject file = compilation
                        .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                        .orElseThrow(ClassNotFoundException::new);
                try (InputStream in = file.openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    static Contract<?> instance(ClassLoader loader, String contractClass) throws ReflectiveOperationException {
        Field instance = loader.loadClass(contractClass).getField("INSTANCE");
        instance.setAccessible(true);
        return (Contract<?>) instance.get(null);
    }
}
