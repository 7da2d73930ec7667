package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The number of rows lies within inclusive bounds. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(TYPE)
@Repeatable(RowCount.List.class)
public @interface RowCount {
    /** The fewest rows. */
    long min() default 0;

    /** The most rows. */
    long max() default Long.MAX_VALUE;

    /**
     * Replaces the built-in message. It may hold <code>{value}</code>, <code>{column}</code> and this rule's elements.
     */
    String message() default "";

    /** Whether a violation fails the data or only warns. */
    Severity severity() default Severity.ERROR;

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
        RowCount[] value();
    }
}
