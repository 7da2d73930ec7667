package dev.rowpact.internal.model;

/** A rule that judges one value that is not null. */
public interface CellRule extends RuleDefinition {
    CellTest test(BoundColumn column) throws DefinitionException;

    /** What follows a failing value in its message. */
    default String complaint(Object value) {
        return "is not " + describe();
    }

    @Override
    default Judge bind(Scope scope) throws DefinitionException {
        return new CellJudge(scope.column(), this, test(scope.column()));
    }
}
