package dev.rowpact.internal.model;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.vocabulary.Vocabularies;
import java.time.Clock;

/** What rules get only when data is checked. */
public record RunContext(Clock clock, Vocabularies vocabularies, ReferencedKeys keys, Workspace workspace) {}
