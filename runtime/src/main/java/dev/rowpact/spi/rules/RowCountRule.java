package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Counts;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.stats.TableFact;
import java.util.List;
import java.util.Map;

/** {@code @RowCount}. */
public record RowCountRule(long min, long max) implements RuleDefinition {
    @Override
    public String name() {
        return "row-count";
    }

    @Override
    public String describe() {
        return Counts.describe(min, max, Long.MAX_VALUE, "row");
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("min", min, "max", max == Long.MAX_VALUE ? null : max);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        Counts.check(min, max, Long.MAX_VALUE);
        return new TableFact(
                List.of(),
                clock -> new TableFact.Observer() {
                    private long rows;

                    @Override
                    public void add(Object row) {
                        rows++;
                    }

                    @Override
                    public List<Object> part() {
                        return List.of(rows);
                    }

                    @Override
                    public void absorb(List<?> count) {
                        rows += (Long) count.get(0);
                    }

                    @Override
                    public String observed() {
                        return Long.toString(rows);
                    }

                    @Override
                    public List<SpanningJudge.TableFailure> judge() {
                        return rows >= min && rows <= max
                                ? List.of()
                                : List.of(new SpanningJudge.TableFailure(
                                        Long.toString(rows), "the table " + Counts.complaint(rows, min, max, "row")));
                    }
                },
                null);
    }
}
