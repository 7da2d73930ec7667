package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the processor write a wrapper for an interface, which checks the arguments and results of any implementation:
 * their constraints, the contracts of their records, and the interface's {@link Check} methods. For {@code Pricing} it
 * writes {@code ValidatedPricing}; for a nested {@code Shop.Pricing} it writes {@code ValidatedShop_Pricing}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(TYPE)
public @interface Validated {
    /**
     * What the wrapper cannot check and may let pass, which is otherwise a compile error: generic types that hold
     * records, such as {@code CompletableFuture.class}, sealed types that permit them, and {@code References.class}
     * for references to other tables.
     */
    Class<?>[] unchecked() default {};
}
