package dev.rowpact.cli.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.util.JavacTask;
import dev.rowpact.processor.ConstraintScanProcessor;
import dev.rowpact.processor.ContractProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles a contract in memory, with the sources that it uses from its source root. */
final class ContractCompiler {
    private final JavaCompiler javac;
    private final StandardJavaFileManager standard;
    private final Path source;

    private ContractCompiler(JavaCompiler javac, StandardJavaFileManager standard, Path source) {
        this.javac = javac;
        this.standard = standard;
        this.source = source;
    }

    static Compiled compile(Path source, List<Path> classpath) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new IOException(source + ": compiling a contract needs a JDK, and this Java has no compiler");
        }
        try (StandardJavaFileManager standard = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            ContractCompiler compiler = new ContractCompiler(javac, standard, source);
            List<Path> visible = new ArrayList<>(classpath);
            visible.addAll(0, Fingerprints.productClasspath());
            standard.setLocationFromPaths(StandardLocation.CLASS_PATH, visible);
            return compiler.compileFrom(compiler.sourceRoot());
        }
    }

    private Compiled compileFrom(@Nullable Path root) throws IOException {
        standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, root == null ? List.of() : List.of(root));
        // Processors see only the sources that javac is given, so those that it found are given in a further turn.
        Set<Path> given = new LinkedHashSet<>(List.of(source));
        while (true) {
            MemoryFiles files = new MemoryFiles(standard, root);
            ContractFinder finder = new ContractFinder();
            StringWriter printed = new StringWriter();
            List<JavaFileObject> units = new ArrayList<>();
            for (Path path : given) {
                units.add(files.source(path));
            }
            JavaCompiler.CompilationTask task = javac.getTask(
                    printed,
                    files,
                    null,
                    List.of("-implicit:class", "-Xprefer:source", "-Xmaxerrs", "1000", "-nowarn"),
                    null,
                    units);
            task.setProcessors(List.of(finder, new ConstraintScanProcessor(), new ContractProcessor()));
            boolean compiled = task.call();
            if (!given.addAll(files.sourcesRead())) {
                if (!compiled) {
                    throw new CompileErrors(withAdvice(printed.toString().stripTrailing()));
                }
                return new Compiled(finder.contractOf(source), files.classes(), files.inputs());
            }
        }
    }

    private String withAdvice(String errors) throws IOException {
        if (errors.contains("jakarta.validation") && !isOnClasspath("jakarta.validation.Valid")) {
            return errors
                    + "\nThe contract uses Jakarta Validation; give the jar of jakarta.validation-api with --classpath";
        }
        // An inferred record imports only what it uses, so the first rule that is added to it lacks its import.
        Matcher unknown = Pattern.compile("symbol: +class (\\w+)").matcher(errors);
        while (unknown.find()) {
            if (isOnClasspath("dev.rowpact.annotations." + unknown.group(1))
                    && errors.contains("@" + unknown.group(1))) {
                return errors + "\nTo use @" + unknown.group(1) + ", add: import dev.rowpact.annotations.*;";
            }
        }
        return errors;
    }

    private boolean isOnClasspath(String className) throws IOException {
        return standard.getJavaFileForInput(StandardLocation.CLASS_PATH, className, JavaFileObject.Kind.CLASS) != null;
    }

    /** The folder that the file's package starts in, or null if its folders do not spell its package. */
    private @Nullable Path sourceRoot() throws IOException {
        JavacTask task = (JavacTask) javac.getTask(
                new StringWriter(),
                standard,
                diagnostic -> {},
                List.of("-proc:none"),
                null,
                standard.getJavaFileObjects(source));
        ExpressionTree declared = task.parse().iterator().next().getPackageName();
        List<String> parts = new ArrayList<>(
                declared == null ? List.of() : List.of(declared.toString().split("\\.", -1)));
        Collections.reverse(parts);
        Path root = rootOf(source.toAbsolutePath().normalize(), parts);
        return root != null ? root : rootOf(source.toRealPath(), parts);
    }

    private static @Nullable Path rootOf(Path file, List<String> innermostFirst) {
        Path root = file.getParent();
        for (String part : innermostFirst) {
            if (root == null || !root.endsWith(part)) {
                return null;
            }
            root = root.getParent();
        }
        return root;
    }
}
