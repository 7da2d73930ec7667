package dev.rowpact.maven;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract and the files that must meet it, as the configuration of {@code validate} has them. */
public final class Table {
    /** A record's qualified name, or the path of a document. */
    @Nullable
    String contract;

    /** Patterns of the data files. */
    List<String> includes = List.of();

    List<String> excludes = List.of();

    /** The table to take from a document that has several. */
    @Nullable
    String resource;

    /** A workbook's sheet. */
    @Nullable
    String sheet;

    /** Maven makes tables. */
    public Table() {}
}
