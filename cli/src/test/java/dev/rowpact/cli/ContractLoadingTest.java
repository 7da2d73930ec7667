package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContractLoadingTest extends Commands {
    private Path contract;
    private Path data;

    @BeforeEach
    void writeFiles() throws IOException {
        write("src/module-info.java", "module shop { requires dev.rowpact; }");
        write(
                "src/shop/limits/Limits.java",
                "package shop.limits; public class Limits { public static final int MOST = 5; }");
        contract = write(
                "src/shop/Item.java",
                "package shop; import shop.limits.*; " + IMPORTS
                        + "@DataContract public record Item(@Between(max = Limits.MOST) int n) {}");
        data = write("data.csv", "n\n6\n");
    }

    private Path onlyCacheEntry() throws IOException {
        try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
            List<Path> all = entries.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }

    @Test
    void theCacheIsUsedUntilAnyFileThatJavacReadOrWouldNowReadChanges() throws IOException {
        assertThat(validate(contract, data).out()).contains("6 is not at most 5");
        FileTime marked = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(onlyCacheEntry(), marked);
        assertThat(validate(contract, data).out()).contains("6 is not at most 5");
        assertThat(Files.getLastModifiedTime(onlyCacheEntry())).isEqualTo(marked);

        Path limits = folder.resolve("src/shop/limits/Limits.java");
        FileTime before = Files.getLastModifiedTime(limits);
        Files.setLastModifiedTime(
                Files.writeString(limits, Files.readString(limits).replace('5', '4')), before);
        assertThat(validate(contract, data).out()).contains("6 is not at most 4");

        write("src/shop/Limits.java", "package shop; class Limits { static final int MOST = 3; }");
        assertThat(validate(contract, data).out()).contains("6 is not at most 3");
    }

    @Test
    void aPathThroughALinkGivesTheContractThatItLeadsTo() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("Item.java"), contract);
        assertThat(validate(link, data).out()).contains("6 is not at most 5");

        write("other/Item.java", IMPORTS + "@DataContract record Item(@Between(max = 1) int n) {}");
        Path inner =
                Files.createSymbolicLink(folder.resolve("inner"), Files.createDirectory(folder.resolve("other/inner")));
        assertThat(validate(inner.resolve("../Item.java"), data).out()).contains("6 is not at most 1");
    }

    @Test
    void aDamagedEntryIsCompiledAgain() throws IOException {
        Result first = validate(contract, data);
        byte[] entry = Files.readAllBytes(onlyCacheEntry());
        entry[entry.length - 100] ^= 1;
        Files.write(onlyCacheEntry(), entry);

        assertThat(validate(contract, data)).isEqualTo(first);
        assertThat(Files.readAllBytes(onlyCacheEntry())).isNotEqualTo(entry);
    }

    @Test
    void theCacheIsPrivateAndIsNotUsedWhenOthersCanWriteIt() throws IOException {
        validate(contract, data);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("cache"))))
                .isEqualTo("rwx------");

        Files.delete(onlyCacheEntry());
        Files.setPosixFilePermissions(folder.resolve("cache"), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(validate(contract, data).status()).isEqualTo(1);
        assertThat(folder.resolve("cache")).isEmptyDirectory();
    }

    @Test
    void aContractWithJakartasConstraintsAsksForTheirJar() throws IOException {
        Path existing = write(
                "Existing.java",
                IMPORTS + "@DataContract record Existing(@jakarta.validation.constraints.Max(5) int n) {}");
        Result result = validate(existing, data);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("give the jar of jakarta.validation-api with --classpath");
    }

    @Test
    void compileErrorsAppearAsJavacPrintsThemAlsoFromTheSourcesThatItUses() throws IOException {
        write(
                "src/shop/limits/Limits.java",
                "package shop.limits; " + IMPORTS
                        + "\npublic class Limits { public static final int MOST = 5; @NotNull String s; }");
        Result result = validate(contract, data);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .startsWith("src/shop/limits/Limits.java:2: error: Limits.s: @NotNull would never run")
                .contains("^")
                .endsWith("1 error\n");
    }

    @Test
    void aFileGivesItsRecordOfTheSameNameOrItsOnlyContract() throws IOException {
        String two = IMPORTS + "@DataContract record A(int missing) {} @DataContract record B(int n) {}";

        assertThat(validate(write("one/B.java", two), data).status()).isZero();
        assertThat(validate(write("two/C.java", two), data).err()).contains("several contracts, A, B");
        assertThat(validate(write("three/D.java", IMPORTS + "class D { @DataContract record Inner(int n) {} }"), data)
                        .status())
                .isZero();
        assertThat(validate(write("four/E.java", "record E(int n) {}"), data).err())
                .contains("no @DataContract record");
    }

    @Test
    void aCompiledRecordIsFoundByItsName() throws IOException {
        Path classes = folder.resolve("classes");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-d",
                        classes.toString(),
                        "-processorpath",
                        System.getProperty("java.class.path"),
                        contract.toString(),
                        folder.resolve("src/shop/limits/Limits.java").toString());

        assertThat(status).isZero();
        assertThat(validate("shop.Item", "--classpath", classes, data).out()).contains("6 is not at most 5");
        assertThat(validate("shop.Item", data).err()).contains("no such class");
        assertThat(validate("shop.limits.Limits", "--classpath", classes, data).err())
                .contains("no such contract");
    }

    @Test
    void aValueThatAUsersFactoryRefusesIsOneClearError() throws IOException {
        Path source = write(
                "U.java",
                IMPORTS
                        + "@DataContract record U(@Default(\"x\") Id n) { record Id(int v) { static Id of(String s) { return new Id(Integer.parseInt(s)); } } }");

        assertThat(validate(source, data).err())
                .startsWith("rowpact: U.n: @Default has \"x\", which is not a valid Id")
                .hasLineCount(1);
    }
}
