package dev.rowpact.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Applies an annotation, with its default elements, to many columns. For other elements, compose an annotation of your
 * own.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(TYPE)
@Repeatable(EachColumn.List.class)
public @interface EachColumn {
    /** The annotation. */
    Class<? extends java.lang.annotation.Annotation> value();

    /** Only the columns of these types or their subtypes. A primitive and its box count as one. */
    Class<?>[] types() default {};

    /** The components to leave out. */
    String[] except() default {};

    /** Holds the annotation when it is repeated. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(TYPE)
    @interface List {
        /** The repeated annotations. */
        EachColumn[] value();
    }
}
