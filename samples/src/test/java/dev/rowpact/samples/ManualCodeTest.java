package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.processor.ConstraintScanProcessor;
import dev.rowpact.processor.ContractProcessor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the manual's Java with the processor. Each page is a package, which also has its part of preambles.txt. */
class ManualCodeTest {
    /** Not compiled: code that needs Spark, and a module descriptor. */
    private static final Pattern NEEDS_MORE = Pattern.compile("SparkValidator|(?m)^module ");

    private static final Pattern TYPE = Pattern.compile("(?m)^(public |final )*(record|class|enum|@?interface) ");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");

    @Test
    void everyJavaBlockCompiles(@TempDir Path classes) throws IOException {
        Map<String, String> preambles = Pattern.compile("(?ms)^== (\\S+)\n(.*?)(?=^== |\\z)")
                .matcher(Files.readString(Path.of("samples/src/test/resources/preambles.txt")))
                .results()
                .collect(Collectors.toMap(part -> part.group(1), part -> part.group(2)));
        List<JavaFileObject> units = new ArrayList<>();
        for (Page page : Page.all()) {
            units.addAll(unitsOf(page, preambles.get("*"), preambles.getOrDefault(page.name(), "")));
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options =
                List.of("-d", classes.toString(), "-cp", System.getProperty("java.class.path"), "-sourcepath", "");
        JavaCompiler.CompilationTask task =
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, options, null, units);
        task.setProcessors(List.of(new ConstraintScanProcessor(), new ContractProcessor()));

        boolean compiled = task.call();

        assertThat(diagnostics.getDiagnostics())
                .filteredOn(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(ManualCodeTest::describe)
                .isEmpty();
        assertThat(compiled).isTrue();
        assertThat(classes.resolve("manual/readme/OrderContract.class")).exists();
    }

    private static List<JavaFileObject> unitsOf(Page page, String common, String preamble) {
        String start = "package manual." + page.name().toLowerCase(Locale.ROOT).replace("-", "") + "; ";
        String imports = IMPORT.matcher(common + preamble)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
        List<JavaFileObject> units = new ArrayList<>();
        for (Page.Block block : page.blocks("java")) {
            // A block that shows its imports must need no others. Blank lines give errors the page's line numbers.
            String head = start + (IMPORT.matcher(block.text()).find() ? "" : imports) + "\n".repeat(block.line() - 1);
            if (!NEEDS_MORE.matcher(block.text()).find()) {
                units.add(unit(page.name() + "/Line" + block.line(), head + asTypes(block)));
            }
        }
        if (!units.isEmpty()) {
            String given = preamble.contains("class Given") ? "" : "class Given {}";
            units.add(unit(
                    page.name() + "/Given",
                    start + imports + IMPORT.matcher(preamble).replaceAll("") + given));
        }
        return units;
    }

    private static String asTypes(Page.Block block) {
        if (TYPE.matcher(block.text()).find()) {
            return block.text();
        }
        String members =
                block.text().startsWith("@") ? block.text() : "void run() throws Exception { " + block.text() + "}";
        return "class Line" + block.line() + " extends Given { " + members + "}";
    }

    private static JavaFileObject unit(String name, String source) {
        return new SimpleJavaFileObject(URI.create("page:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }

            // A block may have several public types.
            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String file = error.getSource() == null ? "" : error.getSource().getName();
        return file + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT) + "\n";
    }
}
