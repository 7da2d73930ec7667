package dev.rowpact.internal.stats;

import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column's latest value, which must not be before a limit of the same type. */
public final class Freshness implements TableFact.Observer {
    private final ValueType type;
    private final Object earliest;
    private final String age;
    private @Nullable Object latest;

    public Freshness(ValueType type, Object earliest, String age) {
        this.type = type;
        this.earliest = earliest;
        this.age = age;
    }

    @Override
    public void add(Object value) {
        latest = latest == null || type.compare(value, latest) > 0 ? value : latest;
    }

    @Override
    public List<Object> part() {
        return latest == null ? List.of() : List.of(latest);
    }

    @Override
    public @Nullable String observed() {
        return latest == null ? null : type.format(latest);
    }

    @Override
    public List<SpanningJudge.TableFailure> judge() {
        if (latest == null) {
            return List.of(new SpanningJudge.TableFailure(null, "the column has no value, so none is within " + age));
        }
        return type.compare(latest, earliest) >= 0
                ? List.of()
                : List.of(new SpanningJudge.TableFailure(
                        type.format(latest), "the latest value, " + type.format(latest) + ", is older than " + age));
    }
}
