package dev.rowpact.internal.fix;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.TrimmedRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Corrects one column's cells, each either until it passes or not at all. Any thread may use it. */
public final class ColumnFixer {
    private final BoundColumn column;
    private final List<Demand> demands;
    private final Remedy remedy;
    private final boolean seesPadding;

    private ColumnFixer(BoundColumn column, List<Demand> demands, Remedy remedy) {
        this.column = column;
        this.demands = demands;
        this.remedy = remedy;
        this.seesPadding = remedy.triggers().stream().anyMatch(demand -> demand.rule() instanceof TrimmedRule);
    }

    /** For the columns that have a remedy, given each rule's judge as the run has it, or null if the rule does not run. */
    public static Map<Integer, ColumnFixer> of(Schema schema, IntFunction<@Nullable Judge> judges) {
        Map<Integer, List<Demand>> byColumn = new HashMap<>();
        for (BoundRule rule : schema.rules()) {
            if (judges.apply(rule.index()) instanceof CellJudge judge
                    && rule.condition() == null
                    && rule.info().isError()) {
                Demand.addAll(
                        rule.info(),
                        judge,
                        byColumn.computeIfAbsent(judge.column().index(), index -> new ArrayList<>()));
            }
        }
        Map<Integer, ColumnFixer> fixers = new HashMap<>();
        for (BoundColumn column : schema.columns()) {
            List<Demand> demands = byColumn.getOrDefault(column.index(), List.of());
            Remedy remedy = remedyFor(
                    column,
                    schema.rules().get(schema.typeRule(column.index())).info().id(),
                    demands);
            if (remedy != null) {
                fixers.put(column.index(), new ColumnFixer(column, demands, remedy));
            }
        }
        return fixers;
    }

    private static @Nullable Remedy remedyFor(BoundColumn column, String typeRuleId, List<Demand> demands) {
        ValueType type = column.type();
        if (type instanceof NumberType || type instanceof TemporalType) {
            return new Clamp(type, typeRuleId, demands);
        }
        if (type instanceof TextType || type instanceof CharType) {
            return new Respelling(column, demands);
        }
        return type instanceof EnumType constants ? new ConstantNames(constants, typeRuleId) : null;
    }

    /** The rows with a value that breaks a rule for which there may be a remedy. */
    BitSet failingRows(Block block) {
        Failures failures = new Failures();
        for (Demand trigger : remedy.triggers()) {
            trigger.test().scan(block, column.index(), failures);
        }
        BitSet rows = new BitSet();
        for (int i = 0; i < failures.count(); i++) {
            rows.set(failures.row(i), block.vector(column.index()).hasValue(failures.row(i)));
        }
        return rows;
    }

    List<Step> mend(Block block, int row) {
        int index = column.index();
        Object value = seesPadding && block.wasPadded(index, row) ? block.written(index, row) : block.value(index, row);
        return ifPassing(remedy.mend(requireNonNull(value)));
    }

    List<Step> mendUnreadable(Object loose) {
        return ifPassing(remedy.mendUnreadable(loose));
    }

    private List<Step> ifPassing(List<Step> steps) {
        return steps.isEmpty()
                        || Demand.firstBroken(
                                        demands, steps.get(steps.size() - 1).value())
                                == null
                ? steps
                : List.of();
    }
}
