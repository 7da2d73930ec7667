package dev.rowpact.benchmarks.memory;

import io.avaje.validation.adapter.AbstractConstraintAdapter;
import io.avaje.validation.adapter.ConstraintAdapter;
import io.avaje.validation.adapter.ValidationContext;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** For the peers: text from a set. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Among.AmongValidator.class)
public @interface Among {
    String[] listed();

    String message() default "is not a listed value";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @ConstraintAdapter(Among.class)
    final class AmongAdapter extends AbstractConstraintAdapter<String> {
        private final Set<String> listed;

        public AmongAdapter(ValidationContext.AdapterCreateRequest request) {
            super(request);
            listed = new HashSet<>(request.<List<String>>attribute("listed"));
        }

        @Override
        protected boolean isValid(@Nullable String value) {
            return value == null || listed.contains(value);
        }
    }

    final class AmongValidator implements ConstraintValidator<Among, String> {
        private Set<String> listed = Set.of();

        @Override
        public void initialize(Among given) {
            listed = new HashSet<>(List.of(given.listed()));
        }

        @Override
        public boolean isValid(@Nullable String value, ConstraintValidatorContext context) {
            return value == null || listed.contains(value);
        }
    }
}
