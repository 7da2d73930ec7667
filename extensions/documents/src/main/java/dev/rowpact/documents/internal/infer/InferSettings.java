package dev.rowpact.documents.internal.infer;

/** What to infer, from at most so many rows of each source. */
public record InferSettings(long rows, boolean nullable, boolean profile) {}
