package dev.rowpact.internal.model;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The usual shapes of summaries. */
public final class Summaries {
    private Summaries() {}

    /** For a rule whose work is all in the merge, since each row depends on those before it. */
    public static SpanningJudge.Summary inOrder(BiConsumer<Block, Failures> merge) {
        return new SpanningJudge.Summary() {
            @Override
            public void summarise(Block block) {}

            @Override
            public void merge(Block block, Failures out) {
                merge.accept(block, out);
            }
        };
    }

    /** For a rule that makes a part of each block, on any thread, and adds the parts up. */
    public static <P> SpanningJudge.Summary ofParts(Function<Block, P> summarise, BiConsumer<P, Failures> merge) {
        return new SpanningJudge.Summary() {
            private @Nullable P part;

            @Override
            public void summarise(Block block) {
                part = summarise.apply(block);
            }

            @Override
            public void merge(Block block, Failures out) {
                merge.accept(requireNonNull(part), out);
                part = null;
            }
        };
    }

    /** For a rule whose survey has told it all, so that any thread can judge a block. */
    public static SpanningJudge.Summary independent(BiConsumer<Block, Failures> judge) {
        return ofParts(
                block -> {
                    Failures found = new Failures();
                    judge.accept(block, found);
                    return found;
                },
                (found, out) -> {
                    for (int i = 0; i < found.count(); i++) {
                        out.add(found.row(i), found.detail(i));
                    }
                });
    }
}
