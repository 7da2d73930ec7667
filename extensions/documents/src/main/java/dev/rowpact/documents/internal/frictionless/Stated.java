package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.spi.RuleOptions;

/** A rule as a document states it. */
public record Stated(RuleDefinition definition, RuleOptions options, Place place) {
    Stated(RuleDefinition definition, Place place) {
        this(definition, RuleOptions.DEFAULT, place);
    }
}
