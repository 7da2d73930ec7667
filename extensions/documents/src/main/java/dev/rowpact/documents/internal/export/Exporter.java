package dev.rowpact.documents.internal.export;

import dev.rowpact.internal.model.Schema;

/** Writes contracts in one form. */
public interface Exporter {
    /** Whatever the form cannot express, or means differently, goes to the omissions. */
    String write(Schema schema, Omissions omissions);
}
