package dev.rowpact.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Validated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class WrappersTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    private static JavaFileObject golden(String name) throws IOException {
        return JavaFileObjects.forSourceString("shop." + name, Files.readString(GOLDEN.resolve(name + ".java")));
    }

    @Test
    void theOutputIsTheGoldenFilesByteForByte() throws IOException {
        Compilation compilation = Sources.compile(golden("Order"), golden("Pricing"));

        assertThat(Sources.errors(compilation)).isEmpty();
        for (String name : List.of("ValidatedPricing", "ValidatedPricing_Rows")) {
            String generated = Sources.generated(compilation, "shop." + name);
            if (Boolean.getBoolean("rowpact.updateGolden")) {
                Files.writeString(GOLDEN.resolve(name + ".java"), generated);
            }
            assertThat(generated).isEqualTo(Files.readString(GOLDEN.resolve(name + ".java")));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interface T extends Comparable<R>, java.util.function.Function<R, List<R>>, java.io.Serializable {}",
                "interface T { R f(@Positive int call, @Positive int result, R target, String calls, @NotNull Object row); }",
                "interface T<K extends Comparable<K>> { <V extends R, E extends Exception> V f(@NotNull K k, Optional<? extends K> o, List<V> v) throws E; }",
                "interface T { void f(String @NotNull [][] a, @NotNull byte[] h, @NotNull String[] i, @Size(min = 1) R[] b, Map<R, List<R>> c, Comparator<R> d, List<? super R> e, @Size(min = 1) List<?> g); }",
                "interface T extends A, B {} interface A { Object f(R r) throws Exception; } interface B { R f(R r) throws java.io.IOException; }",
                "interface T { class Call {} class Content {} Call f(R r, Content c); }",
                "interface T { @Deprecated void f(R r); @Override String toString(); @SuppressWarnings(\"rawtypes\") void g(@NotNull List raw); }",
                "interface T { void f(int a); void f(String... a); @Check(on = \"f(String...)\") static boolean ok(String[] a) { return true; } }",
                "(unchecked = java.util.concurrent.Future.class) interface T { java.util.concurrent.Future<R> f(); }"
            })
    void anAwkwardInterfaceCompilesWithoutWarnings(String source) {
        assertThat(Sources.errors(
                        Sources.compile(Sources.file("T", "@DataContract record R(int a) {} @Validated " + source))))
                .isEmpty();
    }

    /** On the class path of the sources that this test compiles. */
    @Validated
    public interface Compiled {
        void f(List<@Positive Integer> numbers);
    }

    @Test
    void rulesThatAClassFileMayHideAreNotInherited() {
        assertThat(Sources.errors(Sources.compile(Sources.file(
                        "T", "@Validated interface T extends " + Compiled.class.getCanonicalName() + " {}"))))
                .singleElement()
                .asString()
                .contains("cannot inherit the rules of", "which is already compiled");
    }
}
