package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Compares columns within each row: {@code "shippedOn >= orderedOn"}, or a chain such as {@code "high >= close >=
 * low"}. A link with a null side is skipped, and NaN fails. A row breaks the rule once, at the first column.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(TYPE)
@Repeatable(Compare.List.class)
public @interface Compare {
    /** Component names and literals, such as {@code 0} or {@code 'NEW'}, joined by {@code < <= > >= == !=}. */
    String value();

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
        Compare[] value();
    }
}
