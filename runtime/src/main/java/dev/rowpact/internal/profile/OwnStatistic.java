package dev.rowpact.internal.profile;

import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.UserCode;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** A user's statistic of the column with this index. */
public record OwnStatistic(int column, String name, Collector<?, ?, ?> collector) {
    /** The statistic in one run. After the collector's first exception it is not called again. */
    public static final class State {
        private final Collector<Object, @Nullable Object, @Nullable Object> collector;
        private @Nullable Object container;
        private @Nullable Throwable thrown;

        @SuppressWarnings("unchecked") // The option that took the collector has matched it to its column.
        public State(OwnStatistic statistic) {
            this.collector = (Collector<Object, @Nullable Object, @Nullable Object>) statistic.collector();
            guarded(() -> container = collector.supplier().get());
        }

        public void add(VectorProfile next) {
            guarded(() -> {
                BiConsumer<@Nullable Object, Object> accumulator = collector.accumulator();
                for (int i = 0; i < next.values(); i++) {
                    accumulator.accept(container, next.value(i));
                }
            });
        }

        /** The result so far as text, or else what was thrown. */
        public String result() {
            StringBuilder text = new StringBuilder();
            guarded(() -> {
                Object result = collector.finisher().apply(container);
                text.append(result instanceof Optional<?> optional ? optional.orElse(null) : result);
            });
            return Words.shortened(thrown == null ? text.toString() : "threw " + Words.describe(thrown));
        }

        public @Nullable Throwable thrown() {
            return thrown;
        }

        private void guarded(Runnable userCode) {
            try {
                if (thrown == null) {
                    userCode.run();
                }
            } catch (Throwable failure) {
                UserCode.rethrowIfFatal(failure);
                thrown = failure;
            }
        }
    }
}
