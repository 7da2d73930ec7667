package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.format.ColumnSink;
import dev.rowpact.format.RowSink;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.LocalDate;

/** What a leaf's stored values stand for. The common kinds reach the sink without an object. */
@FunctionalInterface
interface Meaning {
    Meaning DOUBLE = new Meaning() {
        @Override
        public Object box(Value value) {
            return Double.longBitsToDouble(value.number);
        }

        @Override
        public void give(Value value, int field, RowSink row) {
            row.floating(field, Double.longBitsToDouble(value.number));
        }

        @Override
        public void give(Run run, int field, ColumnSink sink) {
            for (int i = 0; i < run.count; i++) {
                run.doubles[i] = Double.longBitsToDouble(run.numbers[i]);
            }
            sink.floatings(field, run.rows, run.doubles, run.count);
        }
    };

    Meaning DATE = new Meaning() {
        @Override
        public Object box(Value value) {
            return isInfinite(value.number) ? Times.infinity(value.number) : LocalDate.ofEpochDay(value.number);
        }

        @Override
        public void give(Value value, int field, RowSink row) {
            if (isInfinite(value.number)) {
                Meaning.super.give(value, field, row);
            } else {
                row.date(field, (int) value.number);
            }
        }

        @Override
        public void give(Run run, int field, ColumnSink sink) {
            for (int i = 0; i < run.count; i++) {
                if (isInfinite(run.numbers[i])) {
                    Meaning.super.give(run, field, sink);
                    return;
                }
                run.ints[i] = (int) run.numbers[i];
            }
            sink.dates(field, run.rows, run.ints, run.count);
        }

        private boolean isInfinite(long day) {
            return day == Integer.MAX_VALUE || day == -Integer.MAX_VALUE;
        }
    };

    /** Text, and bytes without a type, which is how older writers store text. The sink reports what is not UTF-8. */
    Meaning TEXT = new Meaning() {
        @Override
        public Object box(Value value) {
            try {
                return UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(value.bytes, value.start, value.length()))
                        .toString();
            } catch (CharacterCodingException e) {
                return Unreadable.bytes(value, "is not UTF-8");
            }
        }

        @Override
        public void give(Value value, int field, RowSink row) {
            row.utf8(field, value.bytes, value.start, value.end);
        }

        @Override
        public void give(Run run, int field, ColumnSink sink) {
            sink.utf8(field, run.rows, run.bytes, run.starts, run.ends, run.count);
        }
    };

    /** The value as an object, or an {@link Unreadable}. */
    Object box(Value value);

    default void give(Value value, int field, RowSink row) {
        Unreadable.give(box(value), field, row);
    }

    default void give(Run run, int field, ColumnSink sink) {
        for (int i = 0; i < run.count; i++) {
            give(run.get(i), field, sink.row(run.rows[i]));
        }
    }

    /** Integers of a declared range. The mask takes the sign from an unsigned one. */
    record Integers(long mask, long min, long max) implements Meaning {
        static Integers of(int bits, boolean signed) {
            return signed
                    ? new Integers(-1, -1L << (bits - 1), ~(-1L << (bits - 1)))
                    : new Integers(0xffffffffL, 0, (1L << bits) - 1);
        }

        @Override
        public Object box(Value value) {
            long number = value.number & mask;
            return number >= min && number <= max
                    ? number
                    : new Unreadable(Long.toString(number), "is outside the range of its Parquet type");
        }

        @Override
        public void give(Value value, int field, RowSink row) {
            long number = value.number & mask;
            if (number >= min && number <= max) {
                row.integer(field, number);
            } else {
                Meaning.super.give(value, field, row);
            }
        }

        @Override
        public void give(Run run, int field, ColumnSink sink) {
            long[] numbers = run.numbers;
            for (int i = 0; i < run.count; i++) {
                numbers[i] &= mask;
                if (numbers[i] < min || numbers[i] > max) {
                    Meaning.super.give(run, field, sink);
                    return;
                }
            }
            sink.integers(field, run.rows, numbers, run.count);
        }
    }
}
