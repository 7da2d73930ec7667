package dev.rowpact.internal.model;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A rule that spans rows. Each block is summarised on its own, on any thread, and the summaries are merged in row
 * order, so the result does not depend on how the rows were divided. A rule that can judge a row only by the whole table
 * gets a survey first: a pass of the same kind, during which the rows wait in a spool.
 */
public interface SpanningJudge extends Judge {
    /** What one block adds to the state. It is used again for later blocks. */
    interface Summary {
        void summarise(Block block);

        /** Merges this into the state, which holds all earlier rows. */
        void merge(Block block, Failures out);
    }

    /** A violation of the whole table, with the value that was observed. */
    record TableFailure(
            @Nullable String value,
            String message,
            @Nullable Throwable thrown) implements Serializable {
        public TableFailure(@Nullable String value, String message) {
            this(value, message, null);
        }
    }

    /** A violation of a row that was found only at the end. */
    record LateFailure(
            long row,
            long line,
            @Nullable String value,
            String message,
            @Nullable String typedValues) {}

    /** Takes late failures, in any order and from any thread. */
    interface LateFailures {
        /** The failure is asked for at once, or not at all. */
        void add(long row, Supplier<LateFailure> failure);
    }

    /** The threads of a run. */
    interface Crew {
        /** Runs the work on this thread and on at most so many others. Only an interrupt keeps it from waiting for them. */
        void share(int mostHelpers, Runnable work);
    }

    /** The state of one run. */
    interface State {
        default @Nullable Summary newSurvey() {
            return null;
        }

        default void endSurvey() {}

        /** Whether it has all that it needs to judge, once every table of the run has been surveyed. */
        default boolean isReady() {
            return true;
        }

        Summary newSummary();

        /** Gives the failures that it held back. */
        default void judgeLate(LateFailures out, Crew crew) {}

        /** Gives up its memory and files. */
        default void release() {}

        /** The statistic that the rule bounds, as text. It is asked after {@link #judgeTable}. */
        default @Nullable String observed() {
            return null;
        }

        /** More of what it observed, for another tool's result format. It is asked after {@link #judgeTable}. */
        default Map<String, String> details() {
            return Map.of();
        }

        /** Gives it the names of all the data's columns, before {@link #judgeTable}. Only a document's rules get them. */
        default void seeHeader(List<String> names) {}

        /** What the rows so far, or its survey of them, would add to a state on another machine. See {@link Division}. */
        default @Nullable Serializable part() {
            return null;
        }

        /** Takes the part of the rows that follow. */
        default void absorb(Serializable part) {}

        /** Makes it keep no values for quantiles, and ask for them instead. */
        default void rankWith(Ranking ranking) {}

        /** Judges the rows so far as a whole, and changes nothing. */
        default List<TableFailure> judgeTable() {
            return List.of();
        }
    }

    State start(Workspace workspace);

    /** A cheaper state that holds its failures back, for a run in which nobody needs them sooner, or null if there is none. It gets no survey. */
    default @Nullable State startLate(Workspace workspace) {
        return null;
    }

    default Division division() {
        return Division.of(Division.Kind.NONE);
    }

    default boolean needsSurvey() {
        return false;
    }

    /** Whether the rule means nothing on a part of the table. */
    default boolean needsWholeTable() {
        return needsSurvey();
    }

    /** Only counts the rows that the rule checks. Failures come from merging. */
    @Override
    default void judge(Block block, Failures out) {
        int checked = 0;
        for (int row = 0; row < block.size(); row++) {
            checked += block.hasValues(columns(), row) ? 1 : 0;
        }
        out.addChecked(checked);
    }

    @Override
    default String message(Block block, int row, @Nullable Object detail) {
        return String.valueOf(detail);
    }
}
