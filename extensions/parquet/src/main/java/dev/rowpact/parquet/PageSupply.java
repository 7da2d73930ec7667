package dev.rowpact.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The pages of the current row group and of the next, so that other threads can unpack them ahead. */
final class PageSupply {
    /** More than a block of rows uses up, and little enough that no thread waits long for another. */
    private static final int BYTES_AT_A_TIME = 1 << 19;

    private final FileBytes file;
    private final Footer footer;
    private final PageBudget budget;
    private final Codecs codecs = new Codecs();
    private final SpareArrays spare = new SpareArrays();
    private final AtomicLong bytesAhead = new AtomicLong();
    private volatile List<PageQueue> current = List.of();
    private volatile List<PageQueue> following = List.of();
    private @Nullable Group followingGroup;

    PageSupply(FileBytes file, Footer footer, PageBudget budget) {
        this.file = file;
        this.footer = footer;
        this.budget = budget;
    }

    /** Goes on to the row group of this index, which must be the next, for the same leaves each time. */
    Group start(int index, int[] leaves) throws IOException {
        Group group = followingGroup != null ? followingGroup : footer.group(index);
        current = followingGroup != null ? following : queues(group, leaves);
        try {
            followingGroup = index + 1 < footer.groupCount() ? footer.group(index + 1) : null;
        } catch (IOException | RuntimeException metAgainInItsTurn) {
            followingGroup = null;
        }
        following = followingGroup == null ? List.of() : queues(followingGroup, leaves);
        return group;
    }

    /** The pages of one of those leaves, by its place among them. */
    PageQueue pages(int place) {
        return current.get(place);
    }

    void unpackAhead() {
        long done = 0;
        for (List<PageQueue> queues : List.of(current, following)) {
            for (int i = 0; i < queues.size() && done < BYTES_AT_A_TIME; i++) {
                done += queues.get(i).unpackAhead();
            }
        }
    }

    private List<PageQueue> queues(Group group, int[] leaves) {
        List<PageQueue> queues = new ArrayList<>();
        for (int leaf : leaves) {
            Pages pages = new Pages(file, codecs, budget, spare, group.chunks().get(leaf));
            queues.add(new PageQueue(pages, budget, bytesAhead));
        }
        return queues;
    }
}
