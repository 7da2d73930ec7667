package dev.rowpact.internal.stats;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.io.Serializable;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rule of the whole table that looks at each of its rows, or at each value of one column. */
public record TableFact(
        List<BoundColumn> columns,
        Function<Clock, Observer> observer,
        @Nullable Clock clock) implements SpanningJudge {
    /** What one run has seen. */
    public interface Observer {
        /** The value is that of the column, or for a rule without one the row's number. */
        void add(Object value);

        List<TableFailure> judge();

        /** What another observer must absorb to stand for this one. */
        List<Object> part();

        /** By default a part is a few values that, once added, do what all those seen would. */
        default void absorb(List<?> part) {
            part.forEach(this::add);
        }

        /** The figure that the rule bounds, as text, if there is one. */
        default @Nullable String observed() {
            return null;
        }
    }

    @Override
    public Judge forRun(RunContext context) {
        return new TableFact(columns, observer, context.clock());
    }

    @Override
    public boolean needsWholeTable() {
        return true;
    }

    @Override
    public Division division() {
        return Division.inPartsHolding(columns);
    }

    @Override
    public State start(Workspace workspace) {
        Observer seen = observer.apply(requireNonNull(clock));
        return new State() {
            @Override
            public Summary newSummary() {
                return Summaries.inOrder((block, out) -> {
                    for (int row = 0; row < block.size(); row++) {
                        if (block.hasValues(columns, row)) {
                            seen.add(
                                    columns.isEmpty()
                                            ? (Object) row
                                            : block.vector(columns.get(0).index())
                                                    .get(row));
                        }
                    }
                });
            }

            @Override
            public Serializable part() {
                return new ArrayList<>(seen.part());
            }

            @Override
            public void absorb(Serializable part) {
                seen.absorb((List<?>) part);
            }

            @Override
            public List<TableFailure> judgeTable() {
                return seen.judge();
            }

            @Override
            public @Nullable String observed() {
                return seen.observed();
            }
        };
    }
}
