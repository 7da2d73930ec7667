package dev.rowpact.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.rowpact.Contract;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** This module depends on all the others, so it sees every boundary. */
class ModuleBoundariesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.rowpact");
    private static final String[] ANNOTATIONS = {"dev.rowpact.annotations"};
    private static final String[] RUNTIME = {
        "dev.rowpact", "dev.rowpact.format", "dev.rowpact.spi..", "dev.rowpact.internal.."
    };

    private static void allowOnly(String[] packages, String... others) {
        String[] allowed = Stream.of(packages, others, ANNOTATIONS, new String[] {"java..", "org.jspecify.."})
                .flatMap(Stream::of)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(packages)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @Test
    void theAnnotationsDependOnNothing() {
        allowOnly(ANNOTATIONS);
    }

    @Test
    void theRuntimeDependsOnTheAnnotationsAndJacksonAlone() {
        allowOnly(RUNTIME, "com.fasterxml.jackson..");
    }

    @Test
    void theProcessorDependsOnTheRuntimeJavaPoetAndAutoServiceAlone() {
        allowOnly(
                new String[] {"dev.rowpact.processor.."},
                Stream.concat(
                                Stream.of(RUNTIME),
                                Stream.of(
                                        "javax..",
                                        "com.sun.source..",
                                        "com.palantir.javapoet..",
                                        "com.google.auto.service.."))
                        .toArray(String[]::new));
    }

    @Test
    void theFormatsUseOnlyTheRuntimesPublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.rowpact.excel..", "dev.rowpact.parquet..", "dev.rowpact.html..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.rowpact.internal..", "dev.rowpact.spi..", "dev.rowpact.processor..", "dev.rowpact.cli..")
                .check(PRODUCT);
    }

    @Test
    void theRuntimeUsesNoReflection() {
        noClasses()
                .that()
                .resideInAnyPackage(RUNTIME)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.lang.reflect..")
                .check(PRODUCT);
    }

    @Test
    void theRuntimeExportsItsInternalsToFourExtensionsAlone() throws URISyntaxException {
        Path location = Path.of(Contract.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ModuleDescriptor module =
                ModuleFinder.of(location).find("dev.rowpact").orElseThrow().descriptor();

        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .extracting(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrder(
                        "dev.rowpact", "dev.rowpact.format", "dev.rowpact.spi", "dev.rowpact.spi.rules");
        assertThat(module.exports().stream().flatMap(export -> export.targets().stream()))
                .as("the modules that may use internal packages")
                .containsOnly(
                        "dev.rowpact.table", "dev.rowpact.documents", "dev.rowpact.pipeline", "dev.rowpact.catalog");
    }
}
