package dev.rowpact.spi;

/** A rule with its settings: one of the records in {@code dev.rowpact.spi.rules}. Nothing else may implement this. */
public interface RuleDeclaration {}
