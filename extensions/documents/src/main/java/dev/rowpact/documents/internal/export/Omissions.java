package dev.rowpact.documents.internal.export;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an export could not express, one line for each. */
public final class Omissions {
    private final Set<String> lines = new LinkedHashSet<>();

    public void add(BoundRule rule, String why) {
        add("", rule, why);
    }

    /** The path leads to the nested table that has the rule, and ends in a dot. */
    public void add(String path, BoundRule rule, String why) {
        add(path + rule.info().id() + " (" + Words.shortened(rule.info().description(), 200) + ")", why);
    }

    /** The subject is a column's name, or the contract's. */
    public void add(String subject, String why) {
        lines.add(Words.printable(subject + ": " + why));
    }

    /** Lists a record's constructor, and its rules' own messages and labels, for a form that has no place for them. */
    public void addCodeAndLabels(String path, Schema schema) {
        if (schema.spec().explicitConstructor()) {
            add(subject(path, schema), "the record's constructor is Java code");
        }
        if (schema.rules().stream()
                .flatMap(rule -> Stream.ofNullable(rule.declared()))
                .anyMatch(rule -> !rule.options().message().isEmpty()
                        || !rule.options().meta().isEmpty())) {
            add(subject(path, schema), "the rules' own messages and labels are left out");
        }
    }

    /** What to call the table at a path. */
    public static String subject(String path, Schema schema) {
        return path.isEmpty() ? schema.spec().name() : path.substring(0, path.length() - 1);
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }
}
