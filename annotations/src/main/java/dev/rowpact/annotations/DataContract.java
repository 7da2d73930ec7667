package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record the contract for a table: each component is a column. For {@code Order} the processor checks the
 * annotations and writes {@code OrderContract}; for a nested {@code Shop.Order} it writes {@code Shop_OrderContract}.
 *
 * <p>The record's Javadoc describes the table, and its {@code @param} tags describe the columns.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(TYPE)
public @interface DataContract {
    /** The name in reports; by default the record's simple name. */
    String name() default "";

    /** The contract's version, in any form. */
    String version() default "";

    /** What to do with columns of the data that no component names. */
    ExtraColumns extraColumns() default ExtraColumns.ALLOW;

    /** Whether the data's columns must come in the declared order. */
    boolean ordered() default false;

    /** Whether to match columns by their position and ignore the header's names. */
    boolean byPosition() default false;
}
