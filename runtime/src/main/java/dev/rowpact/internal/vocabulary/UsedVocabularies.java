package dev.rowpact.internal.vocabulary;

import dev.rowpact.Vocabulary;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Sha256;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.InVocabularyRule;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The vocabularies that a contract names anywhere, as some options supply them. One that they lack is left out. */
public final class UsedVocabularies {
    private final Vocabularies supplied;
    private final Map<String, Vocabulary> byName = new TreeMap<>();
    private final Set<Schema> seen = new HashSet<>();

    public UsedVocabularies(Schema schema, Vocabularies supplied) {
        this.supplied = supplied;
        add(schema);
    }

    public Map<String, Vocabulary> byName() {
        return Collections.unmodifiableMap(byName);
    }

    /** Each one's version, in the order of their names. */
    public Map<String, String> versions() {
        Map<String, String> versions = new TreeMap<>();
        byName.forEach((name, vocabulary) -> versions.put(name, vocabulary.version()));
        return versions;
    }

    /** Changes with any version, and with the terms of an ontology that was edited and kept its version. Empty for none. */
    public String fingerprint() {
        StringBuilder all = new StringBuilder();
        byName.forEach((name, vocabulary) -> all.append(Sha256.of(name))
                .append(Sha256.of(vocabulary.version()))
                .append(vocabulary instanceof TermIndex index ? index.hash() : ""));
        return all.isEmpty() ? "" : Sha256.of(all.toString());
    }

    private void add(Schema schema) {
        if (seen.add(schema)) {
            schema.spec().columns().forEach(this::add);
            schema.spec().rules().forEach(rule -> add(rule.definition()));
        }
    }

    private void add(ColumnSpec column) {
        column.rules().forEach(rule -> add(rule.definition()));
        Gathering gathering = column.reading().gathering();
        if (gathering != null && !gathering.vocabulary().isEmpty()) {
            add(gathering.vocabulary());
        }
        if (column.type() instanceof NestedType nested) {
            nested.parts().forEach(this::add);
            if (nested.kind() == NestedType.Kind.RECORD) {
                add(nested.contract());
            }
        }
    }

    private void add(RuleDefinition rule) {
        if (rule instanceof InVocabularyRule named) {
            add(named.vocabulary());
        } else if (rule instanceof CombinedRule combined) {
            combined.parts().forEach(this::add);
        }
    }

    private void add(String name) {
        byName.computeIfAbsent(name, supplied::find);
    }
}
