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
 * A statistic of the column's values lies within inclusive bounds. It is computed exactly, without the nulls. One that
 * has no value, such as the mean of nothing, passes, and one that is NaN fails.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({FIELD, METHOD, PARAMETER, RECORD_COMPONENT, TYPE_USE})
@Repeatable(Statistic.List.class)
public @interface Statistic {
    /** The statistic. */
    Stat of();

    /** The lower bound of a number. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The upper bound of a number. */
    double max() default Double.POSITIVE_INFINITY;

    /** The lower bound as text, for a large number or for the least or greatest value of another type. */
    String from() default "";

    /** The upper bound as text. */
    String to() default "";

    /** The share, from 0 to 1, for {@link Stat#QUANTILE}. */
    double quantile() default Double.NaN;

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
    @Target({FIELD, METHOD, PARAMETER, RECORD_COMPONENT, TYPE_USE})
    @interface List {
        /** The repeated annotations. */
        Statistic[] value();
    }
}
