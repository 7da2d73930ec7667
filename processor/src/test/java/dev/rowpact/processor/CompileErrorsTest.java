package dev.rowpact.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case in {@code compile-errors.txt} is a source, and after each {@code >} an error that it must give, in full. */
class CompileErrorsTest {
    static Stream<Arguments> cases() throws IOException {
        return Arrays.stream(Files.readString(Path.of("src/test/resources/compile-errors.txt"))
                        .split("\n\n", -1))
                .map(text -> Arguments.of(
                        text.lines().findFirst().orElseThrow(),
                        text.lines()
                                .skip(1)
                                .filter(line -> !line.startsWith("> "))
                                .collect(joining("\n")),
                        text.lines()
                                .filter(line -> line.startsWith("> "))
                                .map(line -> line.substring(2))
                                .toList()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void aContractGivesExactlyItsErrorsOnTheirLines(String name, String source, List<String> expected) {
        List<String> errors = Sources.errors(Sources.compile(Sources.file("T", source))).stream()
                .map(error -> error.replaceAll("\n\\s*", " / "))
                .toList();

        assertThat(errors).hasSameSizeAs(expected);
        for (String wanted : expected) {
            String pattern = Arrays.stream(wanted.split("\\.\\.\\.", -1))
                    .map(Pattern::quote)
                    .collect(joining(".*"));
            assertThat(errors).as(wanted).anyMatch(error -> error.matches(pattern));
        }
    }

    @Test
    void aConstraintOnAPackageIsRefused() {
        assertThat(Sources.errors(Sources.compile(
                        Sources.file("shop.sales.Required", "@NotNull @interface Required {}"),
                        JavaFileObjects.forSourceString("shop.sales.package-info", "@Required package shop.sales;"))))
                .contains("1: shop.sales: @Required would never run here; it belongs in a @DataContract record");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AContract.QUANTITY.gt(\"a\")",
                "AContract.QUANTITY.getInt(new B(1))",
                "java.util.stream.Stream.of(new B(1)).filter(AContract.QUANTITY.gt(1))",
                "AContract.QUANTITY.startsWith(\"1\")",
                "AContract.NAME.gt(1)",
                "AContract.NAME.with(new A(1, \"x\"), 2)"
            })
    void aColumnUsedWithTheWrongTypeDoesNotCompile(String expression) {
        String records =
                "@DataContract record A(int quantity, String name) {} @DataContract record B(int quantity) {}\n";

        assertThat(Sources.errors(
                        Sources.compile(Sources.file("T", records + "class T { Object o = " + expression + "; }"))))
                .anyMatch(error -> error.startsWith("2: "));
        assertThat(Sources.errors(Sources.compile(
                        Sources.file("T", records + "class T { Object o = AContract.QUANTITY.gt(1); }"))))
                .isEmpty();
    }
}
