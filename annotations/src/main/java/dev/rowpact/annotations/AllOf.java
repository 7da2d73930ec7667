package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the cell constraints on an annotation of your own one rule, which passes when all of them do. Its other
 * constraints, {@link NotNull} among them, and reading annotations such as {@link Format}, apply as if they stood on
 * the component. Its violations are named after that annotation, which may declare {@code message}, {@code severity},
 * {@code mostly}, {@code when} and {@code meta} to let each use override those given here.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ANNOTATION_TYPE)
public @interface AllOf {
    /** Describes the columns that have this annotation and no Javadoc of their own. */
    String description() default "";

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
