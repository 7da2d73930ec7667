package dev.rowpact.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.cli.InFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands print what it shows, and its flags are those that exist. */
class ManualCommandsTest {
    private static final List<String> COMMANDS =
            List.of("validate", "report", "infer", "export", "diff", "land", "history", "docs");
    private static final Pattern SHOWN =
            Pattern.compile("(?ms)^\\$ ((?:\\./rowpact|samples/run)[^\n]*)\n(.*?)(?=^\\$ |\\z)");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][\\w-]*");

    @TempDir
    static Path folder;

    private static Page readme;
    private static String order;

    @BeforeAll
    static void writeTheFilesThatCommandsName() throws IOException {
        readme = Page.of(Path.of("README.md"));
        order = readme.blocks("java").get(0).text();
        for (String sample :
                List.of("data/orders.csv", "data/orders.schema.yaml", "src/main/java/dev/rowpact/samples/Order.java")) {
            write("samples/" + sample, Files.readString(Path.of("samples", sample)));
        }
        write("data.csv", readme.blocks("csv").get(0).text());
        write("v1/Order.java", order);
        write("v2/Order.java", order.replace("max = 100", "max = 500"));
        // Earlier runs in the catalog would add notes of drift.
        Files.deleteIfExists(Path.of("target/pipeline/catalog.db"));
    }

    static Stream<Arguments> shownCommands() throws IOException {
        return Page.all().stream()
                .flatMap(page -> page.blocks().stream()
                        .flatMap(block -> SHOWN.matcher(block.text()).results())
                        .map(shown -> Arguments.of(page, shown.group(1), shown.group(2))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("shownCommands")
    void aCommandPrintsWhatIsShown(Page page, String command, String shown) throws ReflectiveOperationException {
        String printed = command.startsWith("samples/run ")
                ? sample(command.substring("samples/run ".length()))
                : rowpact(command).printed();

        // A pipeline puts the time in its files' names.
        assertThat(printed.replaceAll("-\\d{10}\\.", "-1798000000."))
                .as("%s in %s", command, page)
                .isEqualTo(shown);
    }

    @Test
    void theFirstSamplePrintsWhatTheReadmeShows() throws ReflectiveOperationException {
        assertThat(readme.text()).contains("orders.csv\n" + sample("ValidateOrders") + "```");
    }

    @Test
    void theReadmesStepsLeadFromAFileToAReport() {
        for (String step : readme.blocks("sh").get(0).text().lines().toList()) {
            InFolder.Ran ran = rowpact(step);
            assertThat(ran.status()).as("%s%n%s", step, ran.printed()).isZero();
        }
        assertThat(folder.resolve("good.csv")).isNotEmptyFile();
        assertThat(folder.resolve("report.html")).content().contains("</html>");
    }

    @Test
    void theReadmeShowsTheCompilersError() throws IOException {
        write("Order.java", order.replace("min = 1, max = 100", "min = 100, max = 1"));

        String error = rowpact("./rowpact validate --contract Order.java data.csv")
                .printed()
                .lines()
                .findFirst()
                .orElseThrow();

        assertThat(readme.text()).contains("```\n" + error + "\n```");
    }

    @Test
    void theManualNamesEveryFlagAndItsExamplesUseNoOther() throws IOException {
        List<Page> pages = Page.all();
        List<String> named =
                pages.stream().flatMap(page -> flagsIn(page.text()).stream()).toList();
        for (String command : COMMANDS) {
            List<String> flags =
                    flagsIn(rowpact("./rowpact " + command + " --help").printed());
            assertThat(flags).as("the flags of %s that no page names", command).isSubsetOf(named);
            Pattern example = Pattern.compile("\\./rowpact " + command + " [^`&\n]*");
            for (Page page : pages) {
                example.matcher(page.text())
                        .results()
                        .forEach(use -> assertThat(flagsIn(use.group()))
                                .as("%s in %s", use.group(), page)
                                .isSubsetOf(flags));
            }
        }
    }

    private static List<String> flagsIn(String text) {
        return FLAG.matcher(text.replace("--[no-]", "--"))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static InFolder.Ran rowpact(String line) {
        List<String> words = List.of(line.replaceFirst(" +#.*", "").split(" +"));
        return InFolder.run(folder, words.subList(1, words.size()));
    }

    private static String sample(String name) throws ReflectiveOperationException {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Class.forName("dev.rowpact.samples." + name)
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        return printed.toString(UTF_8);
    }

    private static void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
