package dev.rowpact.spark.internal.submit;

import static dev.rowpact.spark.LocalSpark.SESSION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Left to itself, Spark reads each faulty file here without a word. */
class DataFilesTest {
    @TempDir
    Path folder;

    static List<Arguments> faults() {
        return List.of(
                Arguments.of("csv", true, "n,o\n1,\"a\n-2,b\n", "a quote that is never closed"),
                Arguments.of("csv", false, "n,o\n1,\"a\"\"\n-2,b\n", "a quote that is never closed"),
                Arguments.of("csv", true, "n,o\n1,café\n", "bytes that are not UTF-8"),
                Arguments.of("csv", false, "n,o\n1,café\n", "bytes that are not UTF-8"),
                Arguments.of("csv", true, "n,o\n1,a\r\n", "first line in LF and line 2 in CRLF"),
                Arguments.of("json", false, "{\"n\":1}{\"n\":-1}\n", "a second JSON value"),
                Arguments.of("json", true, "{\"n\":1}\n{\"n\":-1}\n", "a second JSON value"),
                Arguments.of("json", false, "{\"n\":1} junk\n", "malformed JSON"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultThatSparkPassesOverIsRefused(String format, boolean multiLine, String text, String fault)
            throws IOException {
        write("a.txt", text);
        assertThatThrownBy(() -> rows(SESSION, format, Map.of("multiline", String.valueOf(multiLine))))
                .satisfies(failure -> assertThat(JobArguments.explain(failure)).contains("a.txt: ", fault));
    }

    @Test
    void oddButSoundTextIsRead() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a b.csv.gz")))) {
            out.write("n;o\r\n5\" disk;\"é\"\";\nb\"\r\n".getBytes(ISO_8859_1));
        }
        assertThat(rows(SESSION, "csv", Map.of("sep", ";", "encoding", "ISO-8859-1")))
                .containsExactly("5\" disk|é\";\nb");
    }

    @Test
    void aGrammarOfTheUsersIsLeftToSpark() throws IOException {
        write("a.csv", "n,o\n1,\"a\n");
        assertThat(rows(SESSION, "csv", Map.of("quote", "'"))).containsExactly("1|\"a");
    }

    @Test
    void aFileInAFolderBelowIsNotPassedOverUnasked() throws IOException {
        write("a.csv", "n\n1\n");
        write("late/b.csv", "n\n2\n");
        assertThatThrownBy(() -> rows(SESSION, "csv", Map.of())).hasMessageContaining("late/b.csv; add --option");
        assertThat(rows(SESSION, "csv", Map.of("recursiveFileLookup", "true"))).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void partitionsKeepTheirZerosAndKeysTheirCase() throws IOException {
        write("zip=007/a.json", "{\"n\":1}\n\n{\"N\":2}\n");
        assertThat(rows(SESSION, "json", Map.of())).containsExactly("null|1|007", "2|null|007");
    }

    @Test
    void aDamagedFileFailsThoughTheClusterIgnoresSuch() throws IOException {
        SESSION.range(1).write().mode("append").parquet(folder.toString());
        write("damaged.parquet", "PAR1 and no more");
        SparkSession careless = SESSION.newSession();
        careless.conf().set("spark.sql.files.ignoreCorruptFiles", true);
        assertThatThrownBy(() -> rows(careless, "parquet", Map.of()))
                .satisfies(failure -> assertThat(JobArguments.explain(failure)).contains("damaged.parquet"));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text, ISO_8859_1);
    }

    private List<String> rows(SparkSession session, String format, Map<String, String> options) {
        return new DataFiles(session, format, options)
                .read(folder.toString(), JobArgumentsTest_CountContract.INSTANCE).collectAsList().stream()
                        .map(row -> row.mkString("|"))
                        .toList();
    }
}
