package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.frictionless.extension.Bounds;
import dev.rowpact.documents.internal.frictionless.extension.OmittedRule;
import dev.rowpact.documents.internal.frictionless.extension.Options;
import dev.rowpact.documents.internal.frictionless.extension.RuleCodec;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads the extension's list of rules. An entry is a whole rule, or gives a place and options to a standard one. */
final class RuleEntries {
    private RuleEntries() {}

    /** The function takes the rules of some standard keys, which may have been edited away. */
    static List<Stated> read(
            List<Node> entries,
            SchemaReader schema,
            List<String> keys,
            BiFunction<List<String>, Fields, List<Stated>> standard) {
        List<Stated> rules = new ArrayList<>();
        for (Node node : entries) {
            Fields entry = Fields.of(node, schema.problems);
            List<Stated> found =
                    entry.has("standard") ? ofStandard(entry, schema, keys, standard) : whole(entry, schema);
            RuleOptions options = Options.read(entry);
            RecordMethod when = entry.has("when") ? condition(entry.object("when"), schema) : null;
            entry.refuseOthers();
            for (Stated rule : when == null && entry.has("when") ? List.<Stated>of() : found) {
                RuleOptions worded = options.message().isEmpty()
                        ? options.withMessage(rule.options().message())
                        : options;
                rules.add(new Stated(rule.definition(), when == null ? worded : worded.withWhen(when), rule.place()));
            }
        }
        return rules;
    }

    private static List<Stated> ofStandard(
            Fields entry,
            SchemaReader schema,
            List<String> keys,
            BiFunction<List<String>, Fields, List<Stated>> standard) {
        List<String> named = entry.texts("standard");
        named.stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> schema.problems.invalid(
                        entry.place("standard"),
                        Words.quoted(key) + " is not known here" + Names.suggestion(key, keys)));
        String name = entry.text("as", "");
        return standard.apply(named, entry).stream()
                .map(rule -> new Stated(Bounds.named(name, rule.definition()), rule.options(), rule.place()))
                .toList();
    }

    private static List<Stated> whole(Fields entry, SchemaReader schema) {
        RuleDefinition rule;
        if (entry.has("omitted")) {
            rule = OmittedRule.read(entry);
            rule = schema.context.omitted(entry.place(), "the rule " + rule.name()) ? rule : null;
        } else {
            rule = RuleCodec.read(entry, schema.problems);
        }
        return rule == null ? List.of() : List.of(new Stated(rule, entry.place()));
    }

    private static @Nullable RecordMethod condition(Fields when, SchemaReader schema) {
        when.require("name");
        String name = when.text("name", "");
        List<String> parameters = when.texts("parameters");
        List<String> primitives = when.texts("primitives");
        when.refuseOthers();
        if (!schema.context.omitted(when.place(), "the condition " + name)) {
            return null;
        }
        RecordMethod method = schema.draft.method(name, parameters, cells -> {
            throw OmittedRule.cannotRun(name);
        });
        return new RecordMethod(method.number(), name, parameters, primitives);
    }
}
