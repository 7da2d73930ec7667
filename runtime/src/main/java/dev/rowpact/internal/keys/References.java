package dev.rowpact.internal.keys;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each value must be in a key. The keys are null until a run supplies them. */
public record References(
        List<BoundColumn> columns, String record, List<String> components, ReferencedKeys.@Nullable Keys keys)
        implements SpanningJudge {
    @Override
    public Judge forRun(RunContext context) {
        ReferencedKeys.Keys wanted = context.keys().want(record, components, context.workspace());
        if (wanted == null) {
            throw new IllegalArgumentException(columns.get(0).name() + " refers to " + target()
                    + ", whose table was not supplied; validate the two together, with a TableSet or --table");
        }
        return new References(columns, record, components, wanted);
    }

    @Override
    public Division division() {
        return Division.byKey(columns);
    }

    @Override
    public State start(Workspace workspace) {
        ReferencedKeys.Keys known = requireNonNull(keys);
        known.addReferrer();
        return new State() {
            @Override
            public boolean isReady() {
                return known.isWhole();
            }

            @Override
            public Summary newSummary() {
                return known.newChecker(columns);
            }

            @Override
            public void release() {
                known.removeReferrer();
            }
        };
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return KeyValues.show(block, columns, row) + " is not in " + target();
    }

    private String target() {
        return record.substring(record.lastIndexOf('.') + 1)
                + (components.size() == 1 ? "." + components.get(0) : " (" + String.join(", ", components) + ")");
    }
}
