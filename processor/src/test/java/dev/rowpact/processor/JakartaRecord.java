package dev.rowpact.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/** A compiled record {@code T} with Jakarta's constraints, which both we and Hibernate Validator can judge. */
record JakartaRecord(Class<?> type, Contract<Object> contract) {
    /** It is already the next day in the clock's zone. */
    static final Clock CLOCK = Clock.fixed(Instant.parse("2024-06-14T23:30:00Z"), ZoneId.of("Europe/Paris"));

    static final ValidationOptions OPTIONS =
            ValidationOptions.defaults().withClock(CLOCK).withKeepAll();

    // It would warn, for each violation, that its default messages need an expression language.
    private static final Logger HIBERNATES_LOG = Logger.getLogger("org.hibernate.validator");

    static {
        HIBERNATES_LOG.setLevel(Level.SEVERE);
    }

    /** A broken constraint. A column is named without the path into it, and a getter has none. */
    record Failure(long row, String column, String message) {
        Failure(long row, @Nullable String path, String message, List<String> columns) {
            this(
                    row,
                    columns.stream()
                            .filter(String.valueOf(path).split("\\W", -1)[0]::equals)
                            .findFirst()
                            .orElse(""),
                    message);
        }
    }

    /** Without it, the strictest lint warns of annotations that no processor has claimed. */
    @SupportedAnnotationTypes("jakarta.*")
    private static final class Claiming extends AbstractProcessor {
        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        @SuppressWarnings("DoNotClaimAnnotations")
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            return true;
        }
    }

    /** In the source, {@code @J.} stands for the package of the standard constraints. */
    @SuppressWarnings("unchecked")
    static JakartaRecord compile(String source) throws ReflectiveOperationException {
        Compilation compilation = Sources.compileWith(
                List.<Processor>of(new Claiming()),
                Sources.file("T", source.replace("@J.", "@jakarta.validation.constraints.")));
        assertThat(Sources.errors(compilation)).isEmpty();
        ClassLoader loader = Sources.loader(compilation);
        return new JakartaRecord(loader.loadClass("T"), (Contract<Object>) Sources.instance(loader, "TContract"));
    }

    List<String> columns() {
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    Object create(List<? extends @Nullable Object> values) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return constructor.newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    List<Failure> inRecords(List<Object> rows) {
        return failuresOf(contract.validate(rows, OPTIONS));
    }

    List<Failure> inFile(Path file) {
        return failuresOf(contract.validate(Source.of(file), OPTIONS));
    }

    List<Failure> byHibernate(List<Object> rows) {
        List<Failure> failures = new ArrayList<>();
        List<String> columns = columns();
        try (ValidatorFactory factory = Validation.byProvider(HibernateValidator.class)
                .configure()
                .messageInterpolator(new ParameterMessageInterpolator())
                .clockProvider(() -> CLOCK)
                .buildValidatorFactory()) {
            for (int i = 0; i < rows.size(); i++) {
                for (var found : factory.getValidator().validate(rows.get(i))) {
                    failures.add(new Failure(i + 1, found.getPropertyPath().toString(), found.getMessage(), columns));
                }
            }
        }
        return failures;
    }

    private List<Failure> failuresOf(Report report) {
        List<String> columns = columns();
        return report.violations().stream()
                .map(found -> new Failure(
                        Objects.requireNonNullElse(found.row(), 0L), found.column(), found.message(), columns))
                .toList();
    }
}
