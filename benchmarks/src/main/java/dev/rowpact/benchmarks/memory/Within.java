package dev.rowpact.benchmarks.memory;

import io.avaje.validation.adapter.ConstraintAdapter;
import io.avaje.validation.adapter.PrimitiveAdapter;
import io.avaje.validation.adapter.ValidationContext;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

/** For the peers: a range of numbers in one test. Their own constraints would compare doubles as decimals. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Within.WithinValidator.class)
public @interface Within {
    double least();

    double most();

    String message() default "is out of range";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @ConstraintAdapter(Within.class)
    final class WithinAdapter extends PrimitiveAdapter<Number> {
        private final double least;
        private final double most;

        public WithinAdapter(ValidationContext.AdapterCreateRequest request) {
            super(request);
            least = request.<Number>attribute("least").doubleValue();
            most = request.<Number>attribute("most").doubleValue();
        }

        @Override
        protected boolean isValid(@Nullable Number value) {
            return value == null || (value.doubleValue() >= least && value.doubleValue() <= most);
        }

        @Override
        public boolean isValid(int value) {
            return isValid((double) value);
        }

        @Override
        public boolean isValid(double value) {
            return value >= least && value <= most;
        }
    }

    final class WithinValidator implements ConstraintValidator<Within, Number> {
        private double least;
        private double most;

        @Override
        public void initialize(Within given) {
            least = given.least();
            most = given.most();
        }

        @Override
        public boolean isValid(@Nullable Number value, ConstraintValidatorContext context) {
            return value == null || (value.doubleValue() >= least && value.doubleValue() <= most);
        }
    }
}
