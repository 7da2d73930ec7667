package dev.rowpact.cli.contracts;

import dev.rowpact.Contract;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.documents.internal.load.CompiledContracts;
import dev.rowpact.internal.files.OutputFile;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Loads a contract from a {@code .java} file or a document, or by its record's name. */
public final class ContractLoader {
    private static final List<String> DATA_FORMATS = List.of("csv", "tsv", "jsonl", "xlsx", "xls", "parquet");

    private final List<Path> classpath = new ArrayList<>();
    private final ContractCache cache;
    private Map<String, byte[]> known = new ConcurrentHashMap<>();
    private @Nullable ClassLoader shared;

    public ContractLoader(String classpath, ContractCache cache) throws IOException {
        this.cache = cache;
        for (String entry : classpath.split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                addToClasspath(entry);
            }
        }
    }

    /** The options serve a document, and are asked for only then. */
    public Contract<?> load(String contract, Supplier<LoadOptions> options) throws IOException {
        if (contract.endsWith(".java")) {
            Compiled compiled = compile(Path.of(contract));
            return CompiledContracts.instanceOf(compiled.contractClass(), loader(compiled.classes()));
        }
        if (isDocument(contract)) {
            if (DATA_FORMATS.contains(OutputFile.formatOf(Path.of(contract)))) {
                throw new IOException(contract
                        + " is data, not a contract; give a .java, .json or .yaml file, such as rowpact infer writes");
            }
            return Documents.load(Path.of(contract), options.get());
        }
        return CompiledContracts.named(contract, loader(Map.of()));
    }

    /** The classes of the class path. */
    public ClassLoader classes() throws IOException {
        return loader(Map.of());
    }

    public static boolean isDocument(String contract) {
        return !contract.endsWith(".java")
                && (Files.exists(Path.of(contract))
                        || !SourceVersion.isName(contract)
                        || contract.matches(".*\\.(json|ya?ml)"));
    }

    private void addToClasspath(String entry) throws IOException {
        if (entry.equals("*") || entry.endsWith(File.separator + "*")) {
            try (Stream<Path> files = Files.list(existing(entry.substring(0, entry.length() - 1)))) {
                files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(classpath::add);
            }
        } else {
            classpath.add(existing(entry));
        }
    }

    private static Path existing(String entry) throws IOException {
        Path path = Path.of(entry).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new IOException(entry + ": no such file or folder for --classpath");
        }
        return path;
    }

    private Compiled compile(Path source) throws IOException {
        if (!Files.isRegularFile(source) || !Files.isReadable(source)) {
            throw new IOException(source + (Files.exists(source) ? ": the contract cannot be read" : ": no such file"));
        }
        // After a link, ".." leads elsewhere than its spelling says.
        Path spelt = source.toAbsolutePath().normalize();
        if (!Files.exists(spelt) || !Files.isSameFile(source, spelt)) {
            return compile(source.toRealPath());
        }
        String request = Fingerprints.ofRequest(source, classpath);
        Compiled compiled = cache.find(request);
        if (compiled == null) {
            compiled = ContractCompiler.compile(source, classpath);
            cache.store(request, compiled);
        }
        return compiled;
    }

    /** Contracts share a loader unless their classes clash, so that keys of an enum or a user's type are equal across them. */
    private ClassLoader loader(Map<String, byte[]> classes) throws IOException {
        if (shared == null
                || classes.entrySet().stream()
                        .anyMatch(one ->
                                !Arrays.equals(known.getOrDefault(one.getKey(), one.getValue()), one.getValue()))) {
            known = new ConcurrentHashMap<>();
            shared = newLoader(known);
        }
        known.putAll(classes);
        return shared;
    }

    private ClassLoader newLoader(Map<String, byte[]> classes) throws IOException {
        URL[] urls = new URL[classpath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classpath.get(i).toUri().toURL();
        }
        // What was just compiled comes first, since the class path may hold an older build of it.
        return new URLClassLoader(urls, ContractLoader.class.getClassLoader()) {
            @Override
            public @Nullable InputStream getResourceAsStream(String name) {
                // A diff compares the contract's code by its class files.
                byte[] bytes = name.endsWith(".class")
                        ? classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'))
                        : null;
                return bytes != null ? new ByteArrayInputStream(bytes) : super.getResourceAsStream(name);
            }

            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    return super.loadClass(name, resolve);
                }
                synchronized (getClassLoadingLock(name)) {
                    Class<?> loaded = findLoadedClass(name);
                    return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
                }
            }
        };
    }
}
