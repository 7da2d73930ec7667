package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.TextIndex;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tests for membership in a list of values, one for each way that values are held. */
public final class ValueSets {
    private ValueSets() {}

    public static CellTest of(BoundColumn column, List<Literal> literals) throws DefinitionException {
        return of(column.type(), read(column, literals));
    }

    /** Reads values that a contract lists, and names all that cannot be read. */
    public static List<Object> read(BoundColumn column, List<Literal> literals) throws DefinitionException {
        List<Object> values = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Literal literal : literals) {
            try {
                values.add(column.valueOf(literal));
            } catch (DefinitionException e) {
                if (!problems.contains(e.getMessage())) {
                    problems.add(e.getMessage());
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new DefinitionException(String.join("; it also ", problems));
        }
        return values;
    }

    public static CellTest of(ValueType type, Collection<?> values) {
        Set<Object> members = new HashSet<>();
        long[] keys = new long[values.size()];
        int count = 0;
        for (Object value : values) {
            members.add(type.canonical(value));
            keys[count++] = KeySet.key(type, value);
        }
        Arrays.sort(keys);
        return switch (type.storage()) {
            case LONG, DOUBLE -> new KeySet(type, keys);
            case TEXT -> new TextSet(members, new TextIndex(Settings.texts(List.copyOf(members))));
            case OBJECT -> new ObjectSet(type, members);
        };
    }

    /** A quicker test of strings in place of one for a few listed texts, and any other test as it is. */
    static CellTest forStrings(CellTest test) {
        CellTest slotted = test instanceof TextSet texts ? SlottedTexts.of(texts.members()) : null;
        return slotted != null ? slotted : test;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record KeySet(ValueType type, long[] keys) implements CellTest {
        static long key(ValueType type, Object value) {
            if (type instanceof LongBacked backed) {
                return backed.toLong(value);
            }
            return type instanceof FloatingType ? FloatingType.key(((Number) value).doubleValue()) : 0;
        }

        @Override
        public boolean test(long value) {
            if (keys.length > 8) {
                return Arrays.binarySearch(keys, value) >= 0;
            }
            boolean found = false;
            for (long key : keys) {
                found |= key == value;
            }
            return found;
        }

        @Override
        public boolean takesPrimitives() {
            return true;
        }

        @Override
        public boolean test(double value) {
            return test(FloatingType.key(value));
        }

        @Override
        public boolean test(Object value) {
            return test(key(type, value));
        }

        @Override
        public void scan(Block block, int column, Failures out) {
            Vector vector = block.vector(column);
            for (int row = 0, size = block.size(); row < size; row++) {
                if (!test(vector.longKey(row)) && vector.hasValue(row)) {
                    out.add(row);
                }
            }
        }
    }

    private record TextSet(Set<Object> members, TextIndex index) implements CellTest {
        @Override
        public boolean test(Object value) {
            return members.contains(value);
        }

        @Override
        public void scan(Block block, int column, Failures out) {
            TextVector texts = (TextVector) block.vector(column);
            byte[] bytes = texts.bytes();
            for (int row = 0, size = block.size(); row < size; row++) {
                if (texts.hasValue(row) && index.indexOf(bytes, texts.start(row), texts.end(row)) < 0) {
                    out.add(row);
                }
            }
        }
    }

    private record ObjectSet(ValueType type, Set<Object> members) implements CellTest {
        @Override
        public boolean test(Object value) {
            return members.contains(type.canonical(value));
        }
    }
}
