package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value lies within bounds, which are included unless marked exclusive. Either may be left out. NaN fails.
 *
 * <p>{@link #min} and {@link #max} mean the decimal that was written. Dates, durations and exact numbers of
 * 2<sup>53</sup> or more go in {@link #from} and {@link #to}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({FIELD, METHOD, PARAMETER, RECORD_COMPONENT, TYPE_USE})
@Repeatable(Between.List.class)
public @interface Between {
    /** The lower bound of a number. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The upper bound of a number. */
    double max() default Double.POSITIVE_INFINITY;

    /** The lower bound, as text that is read as the column's type. */
    String from() default "";

    /** The upper bound, as text that is read as the column's type. */
    String to() default "";

    /** Whether the lower bound itself fails. */
    boolean minExclusive() default false;

    /** Whether the upper bound itself fails. */
    boolean maxExclusive() default false;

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
    @Target({FIELD, METHOD, PARAMETER, RECORD_COMPONENT, TYPE_USE})
    @interface List {
        /** The repeated annotations. */
        Between[] value();
    }
}
