package dev.rowpact.processor;

import com.google.auto.service.AutoService;
import dev.rowpact.processor.check.StrayConstraints;
import dev.rowpact.processor.model.Errors;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Reports constraints that would never run. It sees every class, since an annotation on a type argument starts no
 * processor. Its name sorts before the other's, so it runs before our annotations are claimed.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class ConstraintScanProcessor extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Errors errors = new Errors();
        StrayConstraints strays = new StrayConstraints(errors);
        round.getRootElements().forEach(strays::scan);
        errors.print(processingEnv);
        return false;
    }
}
