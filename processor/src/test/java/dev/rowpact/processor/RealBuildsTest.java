package dev.rowpact.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.Violation;
import dev.rowpact.annotations.DataContract;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs compilers on files, with the processors found as a build finds them. */
class RealBuildsTest {
    private static final String CLASSPATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    @Test
    void aConsumerWithAModuleDeclarationCompilesCleanlyAndRuns() throws Exception {
        Path module = write("module-info.java", "module shop { requires transitive dev.rowpact; exports shop; }");
        Path main = write("shop/Item.java", "package shop; " + Sources.IMPORTS + """
                @DataContract public record Item(@Between(min = 1) int n) {
                    public static void main(String[] args) {
                        System.out.print(ItemContract.INSTANCE.validateRow(new Item(0)).toJson());
                    }
                }""");
        String modules = Stream.of(Contract.class, DataContract.class, JsonFactory.class)
                .map(RealBuildsTest::locationOf)
                .collect(joining(File.pathSeparator));

        assertThat(tool(
                        "javac",
                        "-Xlint:all,-path",
                        "-Werror",
                        "-p",
                        modules,
                        "-processorpath",
                        CLASSPATH,
                        "-d",
                        folder.resolve("out"),
                        module,
                        main))
                .isEmpty();
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-p",
                        modules + File.pathSeparator + folder.resolve("out"),
                        "-m",
                        "shop/shop.Item")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).contains("0 is not at least 1");
    }

    @Test
    void noMethodOfAWideContractPassesTheJitsLimit() throws Exception {
        String columns = IntStream.range(0, 200)
                .mapToObj(i ->
                        "@NotNull @Unique @Between(min = 0, max = 9) @GreaterThan(0) @LessThan(9) @OneOf(numbers = {1, 2}) Integer c"
                                + i)
                .collect(joining(",\n"));
        String comparisons = IntStream.range(1, 200)
                .mapToObj(i -> "@Compare(\"c0 <= c" + i + "\")")
                .collect(joining("\n"));
        Path source = write(
                "Wide.java",
                Sources.IMPORTS + "@DataContract " + comparisons + " public record Wide(" + columns + ") {}");
        Path out = folder.resolve("out");
        assertThat(tool(
                        "javac",
                        "-Xlint:all,-path",
                        "-Werror",
                        "-cp",
                        CLASSPATH,
                        "-processorpath",
                        CLASSPATH,
                        "-d",
                        out,
                        source))
                .isEmpty();

        try (Stream<Path> files = Files.list(out)) {
            Object[] arguments = Stream.concat(
                            Stream.of("-c", "-p"),
                            files.map(Path::toString).filter(name -> name.matches(".*WideContract.*class")))
                    .toArray();
            int[] offsets = Pattern.compile("(?m)^ +(\\d+): [a-z]")
                    .matcher(tool("javap", arguments))
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .toArray();
            assertThat(IntStream.of(offsets).max().orElseThrow()).isBetween(1_000, 7_990);
        }
        String header = IntStream.range(0, 200).mapToObj(i -> "c" + i).collect(joining(","));
        try (ValidRecords<?> records = load(out, "WideContract")
                .read(Source.of(
                        write("wide.csv", header + "\n" + "1,".repeat(199) + "1\n" + "2,".repeat(199) + "3\n")))) {
            assertThat(records.stream().count()).isEqualTo(1);
            assertThat(records.report().violations())
                    .extracting(Violation::ruleId)
                    .containsExactly("c199.one-of");
        }
    }

    @Test
    void eclipsesCompilerMakesTheSameContractAsJavac() throws Exception {
        Path source = write("shop/Order.java", Files.readString(Path.of("src/test/resources/golden/Order.java")));
        assertThat(tool("javac", "-cp", CLASSPATH, "-processorpath", CLASSPATH, "-d", folder.resolve("javac"), source))
                .isEmpty();

        assertThat(eclipse(source)).isEmpty();
        Contract<?> expected = load(folder.resolve("javac"), "shop.OrderContract");
        Contract<?> actual = load(folder.resolve("ecj"), "shop.OrderContract");
        assertThat(actual.rules()).isEqualTo(expected.rules());
        assertThat(actual.columns())
                .extracting(Column::description)
                .isEqualTo(expected.columns().stream().map(Column::description).toList());
    }

    @Test
    void eclipsesCompilerMakesAWrapperThatChecksTheSame() throws Exception {
        Path source = write("T.java", Sources.IMPORTS + """
        public class T implements java.util.concurrent.Callable<List<String>> {
            @DataContract record R(@Unique int a) {}
            @Validated interface Base<V> { void f(@NotNull V v, List<@Positive Integer> a, List<R> b, @Size(max = 1) @Positive int... c); }
            @Validated interface Sub extends Base<R> { @Check(on = "f") static boolean ok(int[] c) { return false; } }
            public List<String> call() {
                try {
                    ValidatedT_Sub.wrap((v, a, b, c) -> {}).f(null, List.of(0), List.of(new R(1), new R(1)), 1, 0);
                    return List.of();
                } catch (dev.rowpact.InvalidCallException e) {
                    return e.violations().stream().map(v -> v.column() + " " + v.rule()).sorted().toList();
                }
            }
        }""");

        assertThat(eclipse(source)).isEmpty();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.resolve("ecj").toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(((Callable<?>) loader.loadClass("T").getConstructor().newInstance()).call())
                    .isEqualTo(List.of("a[0] positive", "b.a unique", "c ok", "c size", "c[1] positive", "v not-null"));
        }
    }

    @Test
    void eclipsesCompilerReportsTheSameErrors() throws IOException {
        Path source = write("T.java", Sources.IMPORTS + """
                @DataContract @Compare("a < bee") record T(@Between(min = 9, max = 1) int a, Optional<@Length(max = 1) Long> be) {}
                record Unmarked(@NotNull String s) {}
                @DataContract record Twice(@Length(max = 1) @Length(min = 3, max = 2) String s) {}
                @Validated interface Drawing { void draw(Shape shape); }
                sealed interface Shape permits Square {}
                @DataContract record Square(int side) implements Shape {}""");

        assertThat(eclipse(source))
                .containsExactlyInAnyOrder(
                        "T.a: @Between has min 9 above max 1, so no value can pass",
                        "T.be: @Length does not fit long; it is for String",
                        "T: @Compare names \"bee\", which is not a column. Did you mean \"be\"?",
                        "Twice.s: @Length has min 3 above max 2, so no value can pass",
                        "Drawing.draw.shape: the records that Shape permits cannot be checked; use their own types, or let them pass with @Validated(unchecked = Shape.class)",
                        "Unmarked.s: @NotNull would never run, since Unmarked lacks @DataContract");
    }

    @Test
    void usersRulesNestedRecordsAndKeysWorkFromAnotherJar() throws Exception {
        String library = "package lib; import dev.rowpact.*; " + Sources.IMPORTS + """
        public class Rules {
            @AllOf(description = "The day of sale.") @NotNull @Format("dd/MM/yyyy") @Between(from = "2020-01-01") public @interface SaleDay {}
            @CheckedBy(Divisible.class) public @interface DivisibleBy { int value(); }
            public static class Divisible implements ValueCheck<Integer> {
                private final int factor;
                public Divisible(int value) { factor = value; }
                @Override public boolean test(Integer n) { return n % factor == 0; }
            }
            @DataContract public record Store(@Unique @Positive int code) {}
        }""";
        Path jar = folder.resolve("rules.jar");
        assertThat(tool(
                        "javac",
                        "-cp",
                        CLASSPATH,
                        "-processorpath",
                        CLASSPATH,
                        "-s",
                        folder,
                        "-d",
                        folder.resolve("lib-classes"),
                        write("lib/Rules.java", library)))
                .isEmpty();
        tool("jar", "cf", jar, "-C", folder.resolve("lib-classes"), ".");
        Path source = write("Sale.java", "import lib.Rules.*; " + Sources.IMPORTS + """
        @DataContract record Sale(@SaleDay LocalDate day, @DivisibleBy(3) int n, Store from) {}
        @DataContract record Visit(@References(contract = Store.class, column = "code") int store) {}""");
        assertThat(tool(
                        "javac",
                        "-cp",
                        CLASSPATH + File.pathSeparator + jar,
                        "-processorpath",
                        CLASSPATH,
                        "-d",
                        folder.resolve("out"),
                        source))
                .isEmpty();

        Contract<?> contract = Sources.instance(
                new URLClassLoader(new URL[] {
                    jar.toUri().toURL(), folder.resolve("out").toUri().toURL()
                }),
                "SaleContract");
        assertThat(contract.columns().get(0).description()).isEqualTo("The day of sale.");
        assertThat(contract.validate(Source.of(
                                write("a.csv", "day,n,from\n31/01/2020,3,\n31/12/2019,4,{\"code\":0}\n,6,\n")))
                        .violations())
                .extracting(Violation::ruleId)
                .containsExactly("day.sale-day", "n.divisible-by", "from.code.positive", "day.not-null");
    }

    @Test
    void whatALibraryDeclaresIsNotLostInSilence() throws IOException {
        Path classes = folder.resolve("lib-classes");
        Path library = write("Lib.java", Sources.IMPORTS + """
                public class Lib {
                    @Length(max = 1) public @interface Elsewhere {}
                    @NotNull @Elsewhere public @interface Code {}
                    public interface Named { @NotBlank String name(); @Check default boolean isKnown() { return false; } }
                }""");
        assertThat(tool("javac", "-proc:none", "-cp", CLASSPATH, "-d", classes, library))
                .isEmpty();
        Files.delete(classes.resolve("Lib$Elsewhere.class"));
        Path source = write("T.java", Sources.IMPORTS + """
                @DataContract record T(@Lib.Code String code, String name) implements Lib.Named {
                    @Override public boolean isKnown() { return false; }
                }""");

        assertThat(tool(
                        "javac",
                        "-cp",
                        CLASSPATH + File.pathSeparator + classes,
                        "-processorpath",
                        CLASSPATH,
                        "-d",
                        folder.resolve("out"),
                        source))
                .contains(
                        "T.code: @Code carries @Lib.Elsewhere, which cannot be found",
                        "T: the @NotBlank on Named.name is inherited",
                        "T: the @Check on Named.isKnown is inherited");
    }

    @Test
    void gradlesDescriptorNamesEveryProcessorAndTheScanComesFirst() throws IOException {
        Path metaInf = Path.of(locationOf(ContractProcessor.class), "META-INF");
        List<String> processors = Files.readAllLines(metaInf.resolve("services/javax.annotation.processing.Processor"));

        assertThat(processors)
                .containsExactly(ConstraintScanProcessor.class.getName(), ContractProcessor.class.getName());
        assertThat(Files.readAllLines(metaInf.resolve("gradle/incremental.annotation.processors")))
                .isEqualTo(processors.stream().map(name -> name + ",isolating").toList());
    }

    private List<String> eclipse(Path source) throws IOException {
        JavaCompiler compiler = new EclipseCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        String out = Files.createDirectories(folder.resolve("ecj")).toString();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
            JavaCompiler.CompilationTask task = compiler.getTask(
                    new StringWriter(),
                    files,
                    found,
                    List.of("-17", "-cp", CLASSPATH, "-d", out, "-s", out),
                    null,
                    files.getJavaFileObjects(source.toFile()));
            task.setProcessors(List.of(new ConstraintScanProcessor(), new ContractProcessor()));
            task.call();
        }
        return found.getDiagnostics().stream()
                .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
                .map(one -> one.getMessage(Locale.ROOT))
                .toList();
    }

    private static String tool(String name, Object... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);
        java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(out, out, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return printed.toString();
    }

    private static Contract<?> load(Path classes, String name) throws Exception {
        return Sources.instance(new URLClassLoader(new URL[] {classes.toUri().toURL()}), name);
    }

    private static String locationOf(Class<?> type) {
        return Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }
}
