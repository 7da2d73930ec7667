package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Rows with the same key have the same values in other columns. The later row is the violation. Nulls are skipped.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(TYPE)
@Repeatable(Determines.List.class)
public @interface Determines {
    /** The components that form the key. */
    String[] key();

    /** The components that it determines. */
    String[] columns();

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

    /** Holds the annotation when it is repeated. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(TYPE)
    @interface List {
        /** The repeated annotations. */
        Determines[] value();
    }
}
