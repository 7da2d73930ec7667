package dev.rowpact.processor;

import com.google.auto.service.AutoService;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Validated;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.processor.check.ContractChecks;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.WrapperModel;
import dev.rowpact.processor.read.InterfaceReader;
import dev.rowpact.processor.read.Mirrors;
import dev.rowpact.processor.read.RecordReader;
import dev.rowpact.processor.write.SourceFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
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

/** Checks each {@code @DataContract} record and writes its contract, and likewise the wrapper of each {@code @Validated} interface. */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.rowpact.annotations.*")
public final class ContractProcessor extends AbstractProcessor {
    /** A record by name, since a compiler makes its elements anew in each round. */
    private record Waiting(@Nullable String module, String name) {}

    private final List<Waiting> waiting = new ArrayList<>();
    private final Set<String> sources = new HashSet<>();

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
        records.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(Validated.class)));
        ElementFilter.typesIn(round.getRootElements())
                .forEach(root -> sources.add(root.getQualifiedName().toString()));
        for (TypeElement record : new LinkedHashSet<>(records)) {
            process(record, round.processingOver());
        }
        return true;
    }

    private void process(TypeElement record, boolean lastRound) {
        Errors errors = new Errors();
        ContractModel model = Mirrors.find(record, DataContract.class) == null
                ? null
                : new RecordReader(processingEnv, errors).read(record);
        WrapperModel wrapper = Mirrors.find(record, Validated.class) == null
                ? null
                : new InterfaceReader(processingEnv, errors, record).read(this::isSource);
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
        if (wrapper != null && errors.isEmpty()) {
            SourceFiles.write(wrapper, processingEnv, errors);
        }
        errors.print(processingEnv);
    }

    private boolean isSource(TypeElement type) {
        return type.getEnclosingElement() instanceof TypeElement outer
                ? isSource(outer)
                : sources.contains(type.getQualifiedName().toString());
    }

    private @Nullable TypeElement find(Waiting record) {
        Elements elements = processingEnv.getElementUtils();
        ModuleElement module = record.module() == null ? null : elements.getModuleElement(record.module());
        return module == null ? elements.getTypeElement(record.name()) : elements.getTypeElement(module, record.name());
    }
}
