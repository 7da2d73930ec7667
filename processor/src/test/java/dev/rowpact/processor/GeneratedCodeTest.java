package dev.rowpact.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.Rule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedCodeTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    @Test
    void theOutputIsTheGoldenFilesByteForByte() throws IOException {
        Compilation compilation = Sources.compile(
                JavaFileObjects.forSourceString("shop.Order", Files.readString(GOLDEN.resolve("Order.java"))));

        assertThat(Sources.errors(compilation)).isEmpty();
        for (String name : List.of("OrderContract", "OrderContract_Binding")) {
            String generated = Sources.generated(compilation, "shop." + name);
            if (Boolean.getBoolean("rowpact.updateGolden")) {
                Files.writeString(GOLDEN.resolve(name + ".java"), generated);
            }
            assertThat(generated).isEqualTo(Files.readString(GOLDEN.resolve(name + ".java")));
        }
    }

    @Test
    void nestedAndPackagePrivateRecordsOfTheSameNameGetContractsOfTheirOwn() throws Exception {
        Compilation compilation = Sources.compile(Sources.file("p.Shop", """
                public class Shop {
                    @DataContract public record Row(int a) {}
                    interface Old { @Deprecated(forRemoval = true) @DataContract record Row(@Deprecated long b) {} }
                }
                @DataContract record Row(String c) {}"""));

        assertThat(Sources.errors(compilation)).isEmpty();
        assertThat(Sources.generated(compilation, "p.Shop_RowContract"))
                .contains("public final class Shop_RowContract");
        assertThat(Sources.generated(compilation, "p.Shop_Old_RowContract"))
                .contains("\nfinal class Shop_Old_RowContract");
        assertThat(Sources.load(compilation, "p.RowContract").columns())
                .extracting(Column::name)
                .containsExactly("c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Contract",
                "Column",
                "Rules",
                "Cells",
                "Violations",
                "Contracts",
                "Link",
                "Object",
                "Override",
                "Throwable",
                "row",
                "out",
                "value",
                "CONTRACT",
                "INSTANCE",
                "T",
                "Größe"
            })
    void aRecordMayHaveANameThatGeneratedCodeUses(String name) throws Exception {
        Compilation compilation = Sources.compile(Sources.file("p." + name, """
                @DataContract @Compare("row < out") public record NAME(
                        @Between(min = 1) int row, int out, @NotNull String value, int instance, int t, int userId, int user_id,
                        int define, int contract, String $cost, Fit größe, int _1, @NotNull UUID uuid, @Length(max = 1) String Value) {
                    enum Fit { S }
                    @Check static boolean value(int row, int t) { return row > t; }
                    @Check static boolean value(long row, long t) { return row > t; }
                    @Check boolean validate() { return true; }
                }""".replace("NAME", name)));

        assertThat(Sources.errors(compilation)).isEmpty();
        assertThat(Sources.generated(compilation, "p." + name + "Contract"))
                .contains(" INSTANCE_ =", " USER_ID =", " USER_ID_ =", " T =");
        assertThat(Sources.load(compilation, "p." + name + "Contract").rules())
                .extracting(Rule::id)
                .doesNotHaveDuplicates()
                .contains("row.value", "row.value-2");
    }

    @Test
    void usersTextStaysText() throws Exception {
        Compilation compilation = Sources.compile(Sources.file("T", """
                /** @param odd has {@code <b> & $L} in it */
                @DataContract(name = "$S */") record T(
                    @ColumnName("a */ \\"b\\" $L \\\\u @x <i> é\\n") @OneOf(value = {"*/ $T \\\\u0", "{@link x}"}, message = "$1L\\n") String odd) {}"""));

        assertThat(Sources.errors(compilation)).isEmpty();
        assertThat(Sources.generated(compilation, "TContract_Binding")).matches("\\p{ASCII}*");
        Column<?, ?> column = Sources.load(compilation, "TContract").columns().get(0);
        assertThat(column.name()).isEqualTo("a */ \"b\" $L \\u @x <i> é\n");
        assertThat(column.description()).isEqualTo("has <b> & $L in it");
    }

    @Test
    void aCommentOnAComponentDescribesItToo() throws Exception {
        Compilation compilation = Sources.compile(Sources.file("T", """
        /** The table. */
        @DataContract record T(/** The first. */ int a, int b,
            /**
             * The third,
             * in <b>two</b> lines.
             */
            @NotNull @Trimmed String c) {}"""));

        Contract<?> contract = Sources.load(compilation, "TContract");
        assertThat(contract.description()).isEqualTo("The table.");
        assertThat(contract.columns())
                .extracting(Column::description)
                .containsExactly("The first.", "", "The third, in two lines.");
    }

    @Test
    void aConstraintCountsOnceWhereverItStandsOnTheComponent() throws Exception {
        Compilation compilation = Sources.compile(Sources.file("T", """
                @DataContract record T(@NotNull LocalDate a, @NotNull java.time.LocalDate b, java.time.@NotNull LocalDate c,
                        Optional<@Between(min = 1) @Between(max = 5) Integer> d, @Matches("a.*") @Matches(".*b") String e) {
                    T { Objects.requireNonNull(a); }
                }"""));

        assertThat(Sources.errors(compilation)).isEmpty();
        assertThat(Sources.load(compilation, "TContract").rules())
                .extracting(Rule::id)
                .containsExactly(
                        "a.not-null",
                        "b.not-null",
                        "c.not-null",
                        "d.between",
                        "d.between-2",
                        "e.matches",
                        "e.matches-2");
    }

    @Test
    void validatingBuildsRecordsOnlyForAConstructorThatWasWritten() throws IOException {
        Compilation compilation = Sources.compile(Sources.file("T", """
                @DataContract record Plain(int a) {}
                @DataContract record Compact(int a) { Compact {} }
                @DataContract record Full(int a) { Full(int a) { this.a = a; } }"""));

        assertThat(Sources.generated(compilation, "PlainContract_Binding")).doesNotContain("explicitConstructor");
        assertThat(Sources.generated(compilation, "CompactContract_Binding")).contains("explicitConstructor");
        assertThat(Sources.generated(compilation, "FullContract_Binding")).contains("explicitConstructor");
    }

    @Test
    void typesAndConstantsFromALaterRoundAreWaitedFor() throws Exception {
        Compilation compilation = Sources.compileWith(
                List.of(new LateWriter()),
                Sources.file("p.T", "@DataContract record T(@OneOf(\"RED\") Late colour, Optional<Late> other) {}"),
                Sources.file(
                        "p.U",
                        "@DataContract record U(@Between(max = Late.MOST) int n, @Matches(Late.CODE) String s) {}"));

        assertThat(Sources.errors(compilation)).isEmpty();
        assertThat(Sources.load(compilation, "p.TContract").rules())
                .extracting(Rule::description)
                .containsExactly("one of RED");
        assertThat(Sources.load(compilation, "p.UContract").rules())
                .extracting(Rule::description)
                .contains("at most 7", "matches x+");
    }

    /** Writes an enum in the second round. */
    @SupportedAnnotationTypes("*")
    private static final class LateWriter extends AbstractProcessor {
        private int rounds;

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (++rounds <= 2) {
                try (Writer out = processingEnv
                        .getFiler()
                        .createSourceFile(rounds == 1 ? "p.Early" : "p.Late")
                        .openWriter()) {
                    out.write(
                            rounds == 1
                                    ? "package p; class Early {}"
                                    : "package p; enum Late { RED; static final int MOST = 7; static final String CODE = \"x+\"; }");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
