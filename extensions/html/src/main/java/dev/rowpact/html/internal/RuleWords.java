package dev.rowpact.html.internal;

import dev.rowpact.Rule;
import dev.rowpact.annotations.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a rule asks for, with its labels. The labels "note" and "notes" are Markdown. */
public record RuleWords(
        String id,
        String demand,
        boolean warns,
        @Nullable String mostly,
        List<String> notes,
        Shortlist<Figure> labels) {
    private static final Set<String> NOTES = Set.of("note", "notes");
    private static final int MOST_LABELS = 12;

    static RuleWords of(Rule rule) {
        return of(rule.id(), rule.description(), rule.severity() == Severity.WARNING, rule.mostly(), rule.meta());
    }

    public static RuleWords of(String id, String demand, boolean warns, double mostly, Map<String, String> meta) {
        List<String> notes = new ArrayList<>();
        List<Figure> labels = new ArrayList<>();
        meta.forEach((name, value) -> {
            if (NOTES.contains(name)) {
                notes.add(value);
            } else {
                labels.add(Figure.of(name, value));
            }
        });
        return new RuleWords(
                Text.brief(id),
                Text.line(demand),
                warns,
                mostly < 1 ? Numbers.stated(mostly) : null,
                notes,
                Shortlist.first(MOST_LABELS, labels));
    }
}
