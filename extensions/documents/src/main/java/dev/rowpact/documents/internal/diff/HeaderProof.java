package dev.rowpact.documents.internal.diff;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each method says why a header that the source accepts may not suit the target, or gives null if it always does. */
record HeaderProof(Proof proof) {
    /** For a column that only the target has. */
    @Nullable
    String ofUnknown(BoundColumn column) {
        if (!column.spec().mayBeAbsent() && !proof.isNested()) {
            return "data may lack the column";
        }
        if (!proof.isNeverInData(column)) {
            return proof.source.spec().layout().rejectsExtraColumns()
                    ? "its name may be one that another column takes"
                    : "data may have it as an extra column, with anything in it";
        }
        return gathers(column)
                        && proof.target.columns().stream()
                                        .filter(HeaderProof::gathers)
                                        .count()
                                > 1
                ? "it may gather what another map does"
                : null;
    }

    /** For a column that only the source has. */
    @Nullable
    String ofUnnamed(BoundColumn column) {
        if (proof.target.spec().layout().rejectsExtraColumns()) {
            return "data may have it, and the contract without it rejects extra columns";
        }
        if (proof.target.columns().stream().anyMatch(HeaderProof::gathers)) {
            return "data may have it, and a map may gather it";
        }
        boolean keepsOne = proof.isNested()
                || proof.target.columns().stream().anyMatch(other -> {
                    BoundColumn from = proof.pairing.sourceOf(other);
                    return from == null
                            ? !other.spec().mayBeAbsent()
                            : !from.spec().mayBeAbsent();
                });
        return keepsOne
                ? null
                : "data may have " + Words.quoted(column.name())
                        + " alone, and a header needs one column of its contract";
    }

    @Nullable
    String ofAbsence(BoundColumn from, BoundColumn to) {
        return from.spec().mayBeAbsent() && !to.spec().mayBeAbsent() && !proof.isNested()
                ? "data may lack the column"
                : null;
    }

    @Nullable
    String ofExtraColumns() {
        return proof.target.spec().layout().rejectsExtraColumns()
                        && !proof.source.spec().layout().rejectsExtraColumns()
                ? "data may have extra columns"
                : null;
    }

    @Nullable
    String ofOrder() {
        if (proof.isNested()) {
            return null;
        }
        List<BoundColumn> columns = proof.target.columns();
        if (!proof.pairing.keepsOrder(
                columns.stream().filter(HeaderProof::gathers).toList())) {
            return "the first map that fits a column gathers it";
        }
        if (isPositional(proof.target) ? !keepsPositions() : isPositional(proof.source)) {
            return isPositional(proof.target)
                    ? "columns may stand at other positions"
                    : "the header may not have the columns' names";
        }
        boolean inOrder =
                columns.size() < 2 || (proof.source.spec().layout().ordered() && proof.pairing.keepsOrder(columns));
        return proof.target.spec().layout().ordered() && !inOrder ? "columns may come in another order" : null;
    }

    private boolean keepsPositions() {
        Layout layout = proof.source.spec().layout();
        List<BoundColumn> before = proof.source.columns();
        boolean fixed = isPositional(proof.source)
                || (layout.ordered()
                        && layout.rejectsExtraColumns()
                        && before.stream().noneMatch(column -> column.spec().mayBeAbsent() || gathers(column)));
        return fixed
                && proof.target.columns().stream()
                        .allMatch(column -> column.index() < before.size()
                                ? proof.pairing.pairs(before.get(column.index()), column)
                                : proof.pairing.sourceOf(column) == null);
    }

    private static boolean isPositional(Schema schema) {
        return schema.spec().layout().byPosition()
                || "0".equals(Dialects.settings(schema).get("header-line"));
    }

    private static boolean gathers(BoundColumn column) {
        return column.spec().reading().gathering() != null;
    }
}
