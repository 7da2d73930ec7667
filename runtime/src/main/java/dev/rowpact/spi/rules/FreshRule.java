package dev.rowpact.spi.rules;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.sequence.Distance;
import dev.rowpact.internal.stats.Freshness;
import dev.rowpact.internal.stats.TableFact;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueTypes;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Map;

/** {@code @Fresh}. */
public record FreshRule(String age) implements RuleDefinition {
    @Override
    public String name() {
        return "fresh";
    }

    @Override
    public String describe() {
        return "no older than " + age;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("value", age, "age", age);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        BoundColumn column = scope.column();
        if (!(column.type() instanceof TemporalType time)
                || !(time.kind().isMoment() || time.kind() == TimeKind.DATE || time.kind() == TimeKind.DATE_TIME)) {
            throw DefinitionException.misfit(column.type(), "dates, with or without a time");
        }
        Distance most = Distance.parse(age, requireNonNull(ValueTypes.named(ZonedDateTime.class.getName())));
        if (most.isNegative()) {
            throw new DefinitionException("has a negative age");
        }
        TemporalAmount amount =
                most instanceof Distance.OfClock clock ? clock.amount() : ((Distance.OfCalendar) most).amount();
        return new TableFact(
                List.of(column),
                clock -> new Freshness(
                        column.type(), time.kind().from(ZonedDateTime.now(clock).minus(amount)), age),
                null);
    }
}
