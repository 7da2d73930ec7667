package dev.rowpact.cli.contracts;

import com.palantir.javapoet.ClassName;
import com.sun.source.util.Trees;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.write.GeneratedNames;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Notes which contracts each source file declares. */
@SupportedAnnotationTypes("*")
final class ContractFinder extends AbstractProcessor {
    private record Found(URI file, String record, String contractClass) {}

    private final List<Found> found = new ArrayList<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (TypeElement record : ElementFilter.typesIn(round.getElementsAnnotatedWith(DataContract.class))) {
            ClassName name = ClassName.get(record);
            URI file = Trees.instance(processingEnv)
                    .getPath(record)
                    .getCompilationUnit()
                    .getSourceFile()
                    .toUri();
            String contractClass = GeneratedNames.contractOf(name).canonicalName();
            found.add(new Found(file, String.join(".", name.simpleNames()), contractClass));
        }
        return false;
    }

    /** The contract class of the file's record of the same name, or else of the only one that is in no other. */
    String contractOf(Path source) throws IOException {
        Path wanted = source.toAbsolutePath().normalize();
        List<Found> inFile = found.stream()
                .filter(contract -> Path.of(contract.file()).normalize().equals(wanted))
                .toList();
        for (Found contract : inFile) {
            if (source.endsWith(contract.record() + ".java")
                    || inFile.stream().allMatch(other -> (other.record() + ".").startsWith(contract.record() + "."))) {
                return contract.contractClass();
            }
        }
        throw new IOException(source
                + (inFile.isEmpty()
                        ? ": there is no @DataContract record in it"
                        : ": it has several contracts, "
                                + Words.list(inFile.stream().map(Found::record).toList())
                                + ", and none with the file's name"));
    }
}
