package dev.rowpact.documents;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.infer.InferSettings;

/** How to infer a contract. It is immutable. */
public final class InferOptions {
    private static final InferOptions DEFAULTS =
            new InferOptions(new InferSettings(Long.MAX_VALUE, true, false), JavaOptions.defaults(), false);

    private final InferSettings settings;
    private final JavaOptions java;
    private final boolean document;

    private InferOptions(InferSettings settings, JavaOptions java, boolean document) {
        this.settings = settings;
        this.java = java;
        this.document = document;
    }

    /** For a record that is named after the data, with the types and nullability that all its rows show. */
    public static InferOptions defaults() {
        return DEFAULTS;
    }

    /** Gives the record's package and name. */
    public InferOptions withJava(JavaOptions options) {
        return new InferOptions(settings, requireNonNull(options), document);
    }

    /** Writes a Table Schema even where a record would do. */
    public InferOptions withDocument(boolean always) {
        return new InferOptions(settings, java, always);
    }

    /**
     * Reads only the first rows of each source.
     *
     * @throws IllegalArgumentException if that is none
     */
    public InferOptions withSample(long rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("a sample needs at least 1 row, not " + rows);
        }
        return new InferOptions(new InferSettings(rows, settings.nullable(), settings.profile()), java, document);
    }

    /** With false, every column is {@code @NotNull}. Where the data has nulls, that rule is a warning. */
    public InferOptions withNullable(boolean nullable) {
        return new InferOptions(new InferSettings(settings.rows(), nullable, settings.profile()), java, document);
    }

    /** Also proposes ranges, allowed values, keys and order, and gives the reports their statistics. */
    public InferOptions withProfile(boolean profile) {
        return new InferOptions(new InferSettings(settings.rows(), settings.nullable(), profile), java, document);
    }

    InferSettings settings() {
        return settings;
    }

    JavaOptions java() {
        return java;
    }

    boolean wantsDocument() {
        return document;
    }
}
