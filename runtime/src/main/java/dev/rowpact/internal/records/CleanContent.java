package dev.rowpact.internal.records;

import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Walks the nested content of a schema's rows in place, to show that it has no violation at all. False only means that a
 * run must decide.
 */
final class CleanContent {
    // Deeper content may contain itself, which a run reports.
    private static final int MOST_LEVELS = 32;

    private final Schema schema;
    private final Verdict verdict;
    private final boolean needsRun;
    private final int[] nestedColumns;
    // Made on first use, since a record may contain its own type. Threads may race to do so.
    private final @Nullable CleanContent[] inner;
    private final BoundRule[] elementRules;

    CleanContent(Schema schema) {
        this.schema = schema;
        this.verdict = new Verdict(schema);
        this.needsRun = needsRun(schema);
        this.nestedColumns = schema.columns().stream()
                .filter(column -> column.type() instanceof NestedType)
                .mapToInt(BoundColumn::index)
                .toArray();
        this.inner = new CleanContent[schema.columns().size()];
        this.elementRules = schema.rules().stream()
                .filter(rule -> rule.ofElements() && rule.declared() != null)
                .toArray(BoundRule[]::new);
    }

    static boolean hasNested(Schema schema) {
        for (BoundColumn column : schema.columns()) {
            if (column.type() instanceof NestedType) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell or row rule needs what only a run has: a vocabulary, a clock, or the record around an element. */
    static boolean needsRun(Schema schema) {
        for (BoundRule rule : schema.rules()) {
            boolean standsAlone = rule.ofElements()
                    ? rule.condition() == null
                            && rule.judge().isGenerated()
                            && (rule.judge() instanceof CellJudge || rule.judge() instanceof Presence)
                    : rule.isGenerated() || rule.judge() instanceof SpanningJudge;
            if (rule.declared() != null && !standsAlone) {
                return true;
            }
        }
        return false;
    }

    boolean hasCleanContent(Object record, int level) {
        for (int column : nestedColumns) {
            if (!isClean(column, schema.binding().get(record, column), level)) {
                return false;
            }
        }
        return true;
    }

    private boolean isClean(int column, @Nullable Object value, int level) {
        if (value == null) {
            return true;
        }
        CleanContent content = inner[column];
        if (content == null) {
            content = new CleanContent(schema.columns().get(column).innerSchema());
            inner[column] = content;
        }
        if (content.needsRun || level == MOST_LEVELS) {
            return false;
        }
        return switch (((NestedType) schema.columns().get(column).type()).kind()) {
            case RECORD -> content.isCleanRecord(value, level + 1);
            case LIST, SET -> content.areCleanElements((Collection<?>) value, level + 1);
            case MAP -> content.areCleanEntries((Map<?, ?>) value, level + 1);
        };
    }

    private boolean isCleanRecord(Object record, int level) {
        return (schema.binding().validate(record, verdict) & Verdict.VIOLATED) == 0 && hasCleanContent(record, level);
    }

    private boolean areCleanElements(Collection<?> elements, int level) {
        boolean clean = true;
        if (elements instanceof List<?> list && list instanceof RandomAccess) {
            for (int i = 0; clean && i < list.size(); i++) {
                clean = isCleanPart(0, list.get(i), level);
            }
        } else {
            for (Iterator<?> rest = elements.iterator(); clean && rest.hasNext(); ) {
                clean = isCleanPart(0, rest.next(), level);
            }
        }
        return clean;
    }

    private boolean areCleanEntries(Map<?, ?> map, int level) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (!isCleanPart(0, entry.getValue(), level) || !isCleanPart(1, entry.getKey(), level)) {
                return false;
            }
        }
        return true;
    }

    private boolean isCleanPart(int part, @Nullable Object value, int level) {
        ValueType type = schema.columns().get(part).type();
        if (type instanceof UserType) {
            UserType.probe(value);
        }
        for (BoundRule rule : elementRules) {
            boolean fails = rule.judge() instanceof CellJudge cell
                    ? cell.column().index() == part
                            && value != null
                            && !cell.test().test(value)
                    : ((Presence) rule.judge()).column().index() == part && value == null;
            if (fails) {
                return false;
            }
        }
        return !(type instanceof NestedType) || isClean(part, value, level);
    }
}
