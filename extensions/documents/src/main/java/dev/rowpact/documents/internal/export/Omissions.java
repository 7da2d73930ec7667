package dev.rowpact.documents.internal.export;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an export could not express, one line for each. */
public final class Omissions {
    private final Set<String> lines = new LinkedHashSet<>();

    public void add(BoundRule rule, String why) {
        add(rule.info().id() + " (" + Words.shortened(rule.info().description(), 200) + ")", why);
    }

    /** The subject is a column's name, or the contract's. */
    public void add(String subject, String why) {
        lines.add(Words.printable(subject + ": " + why));
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }
}
