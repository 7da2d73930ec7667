package dev.rowpact.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.cli.Main;
import dev.rowpact.spark.internal.submit.JobArguments;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import picocli.CommandLine;

class PromisesTest {
    /** Programs are promised by their commands and goals, and formats are only found as services. */
    private static final String NO_API =
            ".*\\.(internal|shaded)\\b.*|dev\\.rowpact\\.(cli|processor|maven|excel|parquet|compatibility)\\b.*";

    @TempDir
    Path folder;

    @Test
    void theApiIsAsPromised() throws IOException {
        Set<String> packages = new TreeSet<>();
        for (String entry : Workbench.CLASSPATH.split(File.pathSeparator, -1)) {
            try (FileSystem jar =
                    entry.matches(".*rowpact-[^/\\\\]*\\.jar") ? FileSystems.newFileSystem(Path.of(entry)) : null) {
                Path root = jar == null ? Path.of(entry) : jar.getPath("/");
                for (Path file : Files.isDirectory(root.resolve("dev/rowpact"))
                        ? Workbench.files(root.resolve("dev/rowpact"), ".*\\.class")
                        : List.<Path>of()) {
                    packages.add(root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."));
                }
            }
        }
        packages.removeIf(name -> name.matches(NO_API));
        Set<String> facts = ApiFacts.of(Workbench.CLASSPATH, packages);
        // Of a rule, generated code calls only a constructor. The rest is for the engine.
        facts.removeIf(fact -> fact.startsWith("dev.rowpact.spi.rules.")
                && (fact.contains(".internal.") || !fact.matches("\\S+: (new\\(|is a |static ).*")));
        assertThat(facts).as("the API names no internal type").noneMatch(fact -> fact.contains(".internal."));
        new Promises(Path.of("promises/api.txt")).assertKept(facts);
    }

    @Test
    void theCommandsAndGoalsAreAsPromised()
            throws ReflectiveOperationException, IOException, ParserConfigurationException, SAXException {
        Set<String> facts = new TreeSet<>();
        Field names = Main.class.getDeclaredField("COMMANDS");
        Method command = Main.class.getDeclaredMethod("subcommand", String.class);
        names.setAccessible(true);
        command.setAccessible(true);
        for (Object name : (List<?>) names.get(null)) {
            addCommand("rowpact " + name, command.invoke(null, name), facts);
        }
        addCommand("spark-submit", new JobArguments(), facts);
        try (InputStream descriptor = Main.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
            children(
                            DocumentBuilderFactory.newInstance()
                                    .newDocumentBuilder()
                                    .parse(descriptor)
                                    .getDocumentElement(),
                            "mojo")
                    .forEach(goal -> {
                        String name = "mvn rowpact:" + text(goal, "goal");
                        children(goal, "parameter")
                                .filter(parameter -> text(parameter, "editable").equals("true"))
                                .forEach(parameter -> facts.add(
                                        name + ": " + text(parameter, "name") + " takes " + text(parameter, "type")));
                    });
        }
        new Promises(Path.of("promises/commands.txt")).assertKept(facts);
    }

    private static void addCommand(String name, Object command, Set<String> facts) {
        CommandLine.Model.CommandSpec spec = new CommandLine(command).getCommandSpec();
        facts.add(name + ": demands "
                + spec.options().stream()
                        .filter(CommandLine.Model.OptionSpec::required)
                        .map(option -> option.names()[0])
                        .sorted()
                        .toList());
        spec.positionalParameters()
                .forEach(parameter ->
                        facts.add(name + ": takes " + parameter.arity() + " arguments at " + parameter.index()));
        for (CommandLine.Model.OptionSpec option : spec.options()) {
            for (String flag : option.names()) {
                facts.add(name + ": " + flag + " takes " + option.arity() + " values");
                Map.of("can be negated", option.negatable(), "can be repeated", option.isMultiValue())
                        .forEach((ability, has) ->
                                facts.addAll(has ? List.of(name + ": " + flag + " " + ability) : List.of()));
                if (option.completionCandidates() != null) {
                    option.completionCandidates()
                            .forEach(value ->
                                    facts.add(name + ": " + flag + " takes " + value.toLowerCase(Locale.ROOT)));
                }
            }
        }
    }

    private static Stream<Element> children(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private static String text(Element parent, String name) {
        return children(parent, name).findFirst().orElseThrow().getTextContent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | class A { public void a() {} }                    | class A {}
            false | class A { public int a() { return 0; } }          | class A { public long a() { return 0; } }
            false | class A { public void a() {} }                    | class A { public void a() throws Exception {} }
            false | class A { public void a() {} }                    | class A { public final void a() {} }
            false | class A {}                                        | final class A {}
            false | class A implements Cloneable {}                   | class A {}
            false | class A { public java.util.List<Long> a; }        | class A { public java.util.List<String> a; }
            false | interface A {}                                    | interface A { void a(); }
            false | @interface A {}                                   | @interface A { int a(); }
            false | @interface A { int a() default 1; }               | @interface A { int a() default 2; }
            false | enum A { X, Y }                                   | enum A { X }
            true  | interface A {}                                    | interface A { default void a() {} }
            true  | @interface A {}                                   | @interface A { int a() default 1; }
            true  | final class A { private void a() {} }             | final class A implements Cloneable { public void b() {} }
            """)
    void onlyAnIncompatibleChangeTakesAFactAway(boolean isCompatible, String before, String after) throws IOException {
        assertThat(factsOf("after", after).containsAll(factsOf("before", before)))
                .isEqualTo(isCompatible);
    }

    private Set<String> factsOf(String version, String type) throws IOException {
        Path source = Files.createDirectories(folder.resolve(version));
        Files.writeString(source.resolve("A.java"), "package p; public " + type);
        return ApiFacts.of(new Workbench(source).compile("-proc:none").toString(), List.of("p"));
    }
}
