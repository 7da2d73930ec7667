package dev.rowpact.internal.stats;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.KeyValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rows must lie near the others, by a measure that a survey of the whole table gives. */
public record Outliers(List<BoundColumn> columns, Function<Workspace, Measure> measure) implements SpanningJudge {
    /** How far is too far. After its survey any thread may ask it. */
    public interface Measure {
        Summary newSurvey();

        void endSurvey();

        /** As a state's, for the survey. */
        default @Nullable Serializable part() {
            return null;
        }

        default void absorb(Serializable part) {}

        default void rankWith(Ranking ranking) {}

        /** Gives up its memory and files. */
        default void release() {}

        /** Null for a point that is near enough, and else words that follow it in a sentence. */
        @Nullable
        String complaint(BigDecimal[] point);
    }

    public static Outliers of(
            List<BoundColumn> columns, double limit, BiFunction<BigDecimal, Workspace, Measure> measure)
            throws DefinitionException {
        for (BoundColumn column : columns) {
            if (!(column.type() instanceof NumberType)) {
                throw DefinitionException.misfit(column.type(), "numbers");
            }
        }
        if (!(limit > 0) || Double.isInfinite(limit)) {
            throw new DefinitionException("has the limit " + Decimals.written(limit) + ", which must be above zero");
        }
        return new Outliers(columns, workspace -> measure.apply(BigDecimal.valueOf(limit), workspace));
    }

    @Override
    public boolean needsSurvey() {
        return true;
    }

    @Override
    public Division division() {
        return Division.of(Division.Kind.IN_PARTS);
    }

    @Override
    public State start(Workspace workspace) {
        Measure surveyed = measure.apply(workspace);
        return new State() {
            @Override
            public Summary newSurvey() {
                return surveyed.newSurvey();
            }

            @Override
            public void endSurvey() {
                surveyed.endSurvey();
            }

            @Override
            public @Nullable Serializable part() {
                return surveyed.part();
            }

            @Override
            public void absorb(Serializable part) {
                surveyed.absorb(part);
            }

            @Override
            public void rankWith(Ranking ranking) {
                surveyed.rankWith(ranking);
            }

            @Override
            public void release() {
                surveyed.release();
            }

            @Override
            public Summary newSummary() {
                return Summaries.independent((block, out) -> {
                    BigDecimal[] point = new BigDecimal[columns.size()];
                    for (int row = 0; row < block.size(); row++) {
                        String complaint = !block.hasValues(columns, row)
                                ? null
                                : Moments.read(block, columns, row, point)
                                        ? surveyed.complaint(point)
                                        : "is not finite";
                        if (complaint != null) {
                            out.add(row, complaint);
                        }
                    }
                });
            }
        };
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return KeyValues.show(block, columns, row) + " " + detail;
    }
}
