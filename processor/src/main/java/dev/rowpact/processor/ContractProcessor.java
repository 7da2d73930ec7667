package dev.rowpact.processor;

import com.google.auto.service.AutoService;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.processor.check.ContractChecks;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.read.RecordReader;
import dev.rowpact.processor.write.SourceFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Checks each {@code @DataContract} record and writes its contract. */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.rowpact.annotations.*")
public final class ContractProcessor extends AbstractProcessor {
    /** A record by name, since a compiler makes its elements anew in each round. */
    private record Waiting(@Nullable String module, String name) {}

    private final List<Waiting> waiting = new ArrayList<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they make -Xlint:processing warn.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<TypeElement> records = new ArrayList<>();
        waiting.stream().map(this::find).filter(Objects::nonNull).forEach(records::add);
        waiting.clear();
        records.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(DataContract.class)));
        for (TypeElement record : records) {
            process(record, round.processingOver());
        }
        return true;
    }

    private void process(TypeElement record, boolean lastRound) {
        Errors errors = new Errors();
        ContractModel model = new RecordReader(processingEnv, errors).read(record);
        if (errors.hasUnresolved() && !lastRound) {
            // Another processor may yet write what is missing.
            ModuleElement module = processingEnv.getElementUtils().getModuleOf(record);
            waiting.add(new Waiting(
                    module == null || module.isUnnamed()
                            ? null
                            : module.getQualifiedName().toString(),
                    record.getQualifiedName().toString()));
            return;
        }
        if (model != null) {
            Schema schema = ContractChecks.check(model, processingEnv, errors);
            if (errors.isEmpty()) {
                SourceFiles.write(model, schema, processingEnv, errors);
            }
        }
        errors.print(processingEnv);
    }

    private @Nullable TypeElement find(Waiting record) {
        Elements elements = processingEnv.getElementUtils();
        ModuleElement module = record.module() == null ? null : elements.getModuleElement(record.module());
        return module == null ? elements.getTypeElement(record.name()) : elements.getTypeElement(module, record.name());
    }
}
