package dev.rowpact.documents;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.rowpact.Contract;
import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.ConstraintScanProcessor;
import dev.rowpact.processor.ContractProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.tools.JavaFileObject;

/** Records that were compiled in memory with the processor, where any warning is a failure. */
final class CompiledRecords extends ClassLoader {
    private final Compilation compilation;

    /** The sources by their records' qualified names. */
    CompiledRecords(Map<String, String> sources) {
        this(sources, "-Xlint:all,-path");
    }

    CompiledRecords(Map<String, String> sources, String lint) {
        super(CompiledRecords.class.getClassLoader());
        compilation = Compiler.javac()
                .withProcessors(new ConstraintScanProcessor(), new ContractProcessor())
                .withOptions(lint, "-Werror")
                .compile(sources.entrySet().stream()
                        .map(source -> JavaFileObjects.forSourceString(source.getKey(), source.getValue()))
                        .toList());
        assertThat(compilation.diagnostics())
                .as(() -> Words.shortened(sources.toString(), 6_000))
                .isEmpty();
    }

    static Contract<?> of(String name, String source) {
        return new CompiledRecords(Map.of(name, source)).contract(name);
    }

    Contract<?> contract(String name) {
        try {
            return (Contract<?>)
                    loadClass(name + "Contract").getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file = compilation
                .generatedFile(javax.tools.StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    public InputStream getResourceAsStream(String name) {
        try {
            JavaFileObject file = compilation
                    .generatedFile(javax.tools.StandardLocation.CLASS_OUTPUT, name)
                    .orElse(null);
            return file == null ? super.getResourceAsStream(name) : file.openInputStream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
