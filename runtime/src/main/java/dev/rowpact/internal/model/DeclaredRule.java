package dev.rowpact.internal.model;

import dev.rowpact.spi.RuleOptions;

/** A rule as its author wrote it. */
public record DeclaredRule(RuleDefinition definition, RuleOptions options) {}
