package dev.rowpact.spi;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.IndexedRule;
import dev.rowpact.internal.checks.RecordTests;
import dev.rowpact.internal.checks.TestedLink;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.CellTest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives generated code the parts of a contract that it keeps in constants. */
public final class Contracts {
    private Contracts() {}

    /** The column at a position, as the class that suits its type. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <T, C extends Column<T, ?>> C column(Contract<T> contract, int position) {
        return (C) contract.columns().get(position);
    }

    /** The rule with this id. */
    public static RuleHandle rule(Contract<?> contract, String id) {
        BoundRule rule = Bridge.get().schema(contract).rule(id);
        return new IndexedRule(
                rule.index(),
                rule.judge() instanceof CellJudge cell
                        ? RecordTests.of(cell.column().type(), cell.test())
                        : CellTest.NONE);
    }

    /** A link of the comparison with this id. */
    public static Link link(Contract<?> contract, String id, int position) {
        return comparison(contract, id).links().get(position);
    }

    /** A link, with a literal on one side, of the comparison with this id. */
    public static LiteralLink literalLink(Contract<?> contract, String id, int position) {
        Comparison comparison = comparison(contract, id);
        return new TestedLink(RecordTests.of(
                requireNonNull(comparison.besideLiteral(position)).type(),
                comparison.literalTests().get(position)));
    }

    private static Comparison comparison(Contract<?> contract, String id) {
        return (Comparison) Bridge.get().schema(contract).rule(id).judge();
    }

    /** The value in an optional component, or null, also where the component itself is null. */
    @SuppressWarnings("NullableOptional")
    public static <V> @Nullable V unwrap(@Nullable Optional<V> optional) {
        return optional == null ? null : optional.orElse(null);
    }
}
