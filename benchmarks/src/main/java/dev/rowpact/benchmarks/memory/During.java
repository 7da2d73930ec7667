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
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** For the peers: a date in a range. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = During.DuringValidator.class)
public @interface During {
    String first();

    String last();

    String message() default "is out of range";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @ConstraintAdapter(During.class)
    final class DuringAdapter extends AbstractConstraintAdapter<LocalDate> {
        private final LocalDate first;
        private final LocalDate last;

        public DuringAdapter(ValidationContext.AdapterCreateRequest request) {
            super(request);
            first = LocalDate.parse(request.<String>attribute("first"));
            last = LocalDate.parse(request.<String>attribute("last"));
        }

        @Override
        protected boolean isValid(@Nullable LocalDate value) {
            return value == null || (!value.isBefore(first) && !value.isAfter(last));
        }
    }

    final class DuringValidator implements ConstraintValidator<During, LocalDate> {
        private LocalDate first = LocalDate.MIN;
        private LocalDate last = LocalDate.MAX;

        @Override
        public void initialize(During given) {
            first = LocalDate.parse(given.first());
            last = LocalDate.parse(given.last());
        }

        @Override
        public boolean isValid(@Nullable LocalDate value, ConstraintValidatorContext context) {
            return value == null || (!value.isBefore(first) && !value.isAfter(last));
        }
    }
}
