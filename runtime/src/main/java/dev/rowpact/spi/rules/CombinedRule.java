package dev.rowpact.spi.rules;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.checks.CombinedTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.RuleDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A user's annotation with {@code @AllOf}, {@code @AnyOf} or {@code @Not}. */
public record CombinedRule(String name, Mode mode, List<CellRule> parts) implements CellRule {
    /** For generated code, which cannot name the type of the parts. */
    public CombinedRule(String name, Mode mode, RuleDeclaration... parts) {
        this(name, mode, Stream.of(parts).map(CellRule.class::cast).toList());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String describe() {
        return (mode == Mode.NOT ? "not: " : "")
                + parts.stream().map(CellRule::describe).collect(joining(mode == Mode.ANY ? ", or " : ", and "));
    }

    @Override
    public String complaint(Object value) {
        return "breaks the rule " + name + " (" + describe() + ")";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        List<CellJudge> bound = new ArrayList<>();
        for (CellRule part : parts) {
            try {
                bound.add(new CellJudge(column, part, part.test(column)));
            } catch (DefinitionException e) {
                throw new DefinitionException("has the part " + part.name() + ", which " + e.getMessage());
            }
        }
        return new CombinedTest(mode, bound);
    }

    /** Which of the parts must pass. */
    public enum Mode {
        /** All of them. */
        ALL,
        /** At least one. */
        ANY,
        /** Not all of them. */
        NOT
    }
}
