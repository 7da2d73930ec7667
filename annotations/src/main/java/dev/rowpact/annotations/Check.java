package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.METHOD;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method of the record a rule, named after the method in kebab case. It returns {@code true} for a row that
 * passes or, as a {@code String}, null for one that passes and otherwise the message. What it throws becomes a
 * violation. It should have no side effects.
 *
 * <p>A static method's parameters are named after components. It runs whenever those cells were readable, nulls
 * included unless the parameter is a primitive. An instance method has no parameters and runs on rows that can be
 * built.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(METHOD)
public @interface Check {
    /**
     * In a {@link Validated} interface, the methods to check: a name for all its overloads, or one of them as in {@code
     * find(String, int)}. The check is static, and its parameters are named after theirs, or {@code result}.
     */
    String[] on() default {};

    /**
     * Replaces the built-in message. It may hold <code>{value}</code>, <code>{column}</code> and this rule's elements.
     */
    String message() default "";

    /** Whether a violation fails the data or only warns. */
    Severity severity() default Severity.ERROR;

    /** The share of checked rows, from 0 to 1, that must pass. The others are still listed and rejected. */
    double mostly() default 1;

    /**
     * The name of a method of the record, of the same kind as a {@link Check}. The rule applies only to rows for which
     * it returns true.
     */
    String when() default "";

    /** Labels of the form {@code key=value}, for whoever reads the contract or its reports. */
    String[] meta() default {};
}
