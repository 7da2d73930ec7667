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
 * The one way in which the column's text is written. Any other spelling is a {@code type} violation.
 *
 * <p>Dates and times take a {@link java.time.format.DateTimeFormatter} pattern, such as {@code dd/MM/yyyy}, with
 * English names. Numbers take a picture that shows their marks, such as {@code #,##0.00}, {@code #.##0,00} or {@code
 * $0.00}. Booleans take their two words, such as {@code Y|N}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({FIELD, METHOD, PARAMETER, RECORD_COMPONENT, TYPE_USE})
public @interface Format {
    /** The format. */
    String value();
}
