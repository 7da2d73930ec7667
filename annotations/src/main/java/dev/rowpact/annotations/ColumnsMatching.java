package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gathers into a {@code Map<String, V>} all columns that no other component names and whose names match a pattern or
 * belong to a vocabulary. Rules on {@code V} check their cells, and {@link Size} their number. If there is none, the
 * column is missing.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({FIELD, METHOD, PARAMETER, RECORD_COMPONENT, TYPE_USE})
public @interface ColumnsMatching {
    /** A pattern that covers the whole name. */
    String value() default "";

    /** A vocabulary that has the name as a current term's id or name. */
    String vocabulary() default "";
}
