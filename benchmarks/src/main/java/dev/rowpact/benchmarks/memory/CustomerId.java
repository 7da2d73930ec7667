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
import org.jspecify.annotations.Nullable;

/** For the peers: a customer id, as a loop over characters in place of their slower regular expression. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = CustomerId.CustomerIdValidator.class)
public @interface CustomerId {

    String message() default "is no customer id";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @ConstraintAdapter(CustomerId.class)
    final class CustomerIdAdapter extends AbstractConstraintAdapter<String> {

        public CustomerIdAdapter(ValidationContext.AdapterCreateRequest request) {
            super(request);
        }

        @Override
        protected boolean isValid(@Nullable String value) {
            return value == null || HandWritten.isCustomerId(value);
        }
    }

    final class CustomerIdValidator implements ConstraintValidator<CustomerId, String> {

        @Override
        public boolean isValid(@Nullable String value, ConstraintValidatorContext context) {
            return value == null || HandWritten.isCustomerId(value);
        }
    }
}
