package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.spill.KeyMap;
import dev.rowpact.internal.spill.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The state of a rule that remembers something of each group of rows with the same key. A group is an object while one
 * block is merged, and bytes between blocks.
 */
public final class Groups<G> implements SpanningJudge.State {
    /** What a rule remembers of a group, and how it judges the group's next row. */
    public interface Rule<G> {
        G newGroup();

        /** Returns whether the group changed. */
        boolean judge(G group, Block block, int row, Failures out);

        void write(G group, Payload out);

        G read(Payload in);
    }

    private final List<BoundColumn> key;
    private final Rule<G> rule;
    private final KeyMap groups;
    private final KeyCoder coder = new KeyCoder();
    private final Payload payload = new Payload();

    public Groups(List<BoundColumn> key, Rule<G> rule, Workspace workspace) {
        this.key = key;
        this.rule = rule;
        this.groups = new KeyMap(workspace);
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        return new BlockGroups();
    }

    @Override
    public void release() {
        groups.close();
    }

    private final class BlockGroups implements SpanningJudge.Summary {
        private final BlockKeys keys = new BlockKeys(key, coder);
        // Groups are numbered as they first appear in the block.
        private int[] groupOfKey = new int[0];
        private int[] firstKeyOfGroup = new int[0];
        private int[] slots = new int[1];
        private int count;

        @Override
        public void summarise(Block block) {
            keys.read(block, true);
            if (groupOfKey.length < keys.count) {
                groupOfKey = new int[keys.rows.length];
                firstKeyOfGroup = new int[keys.rows.length];
                slots = new int[Integer.highestOneBit(keys.rows.length) * 4];
            }
            Arrays.fill(slots, -1);
            count = 0;
            for (int i = 0; i < keys.count; i++) {
                groupOfKey[i] = groupOf(i);
            }
        }

        private int groupOf(int i) {
            int slot = (int) (keys.hashes[i] >>> 32) & (slots.length - 1);
            while (slots[slot] >= 0 && !keys.areSame(firstKeyOfGroup[slots[slot]], i)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] < 0) {
                firstKeyOfGroup[count] = i;
                slots[slot] = count++;
            }
            return slots[slot];
        }

        @Override
        public void merge(Block block, Failures out) {
            List<G> open = new ArrayList<>(count);
            for (int group = 0; group < count; group++) {
                open.add(keys.find(firstKeyOfGroup[group], groups, payload) ? rule.read(payload) : rule.newGroup());
            }
            boolean[] changed = new boolean[count];
            for (int i = 0; i < keys.count; i++) {
                changed[groupOfKey[i]] |= rule.judge(open.get(groupOfKey[i]), block, keys.rows[i], out);
            }
            for (int group = 0; group < count; group++) {
                if (changed[group]) {
                    rule.write(open.get(group), payload.clear());
                    groups.put(keys.key(firstKeyOfGroup[group]), payload);
                }
            }
        }
    }
}
