package dev.rowpact.spi.rules;

import dev.rowpact.annotations.Stat;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.stats.ColumnStatistic;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code @Statistic}. */
public record StatisticRule(
        Stat of,
        @Nullable Literal min,
        @Nullable Literal max,
        @Nullable Literal quantile) implements RuleDefinition {
    @Override
    public String name() {
        return "statistic";
    }

    @Override
    public String describe() {
        return statName() + " " + bounds().describe();
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("of", of, "min", min, "max", max, "quantile", quantile);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        BoundColumn column = scope.column();
        boolean extreme = of == Stat.MIN || of == Stat.MAX;
        if (!extreme
                && of != Stat.DISTINCT_COUNT
                && of != Stat.DISTINCT_SHARE
                && !(column.type() instanceof NumberType)) {
            throw new DefinitionException(
                    "of " + of + " does not fit " + column.type().name() + "; it is for numbers");
        }
        double share = quantile == null ? 0.5 : Double.parseDouble(quantile.text());
        if ((quantile == null) == (of == Stat.QUANTILE) || !(share >= 0 && share <= 1)) {
            throw new DefinitionException("takes a quantile, from 0 to 1, for QUANTILE and for nothing else");
        }
        Range range = (Range) bounds().test(extreme ? column : column.as(BigNumberType.DECIMAL));
        boolean neverNegative = of == Stat.STD_DEV || of == Stat.DISTINCT_COUNT || of == Stat.DISTINCT_SHARE;
        if (neverNegative
                && range.intersect(
                                Ranges.of(BigNumberType.DECIMAL, 0, false, of == Stat.DISTINCT_SHARE ? 1 : null, false))
                        .isEmpty()) {
            throw new DefinitionException("asks for a " + describe() + ", which no column has");
        }
        return new ColumnStatistic(column, of, BigDecimal.valueOf(share), range, statName(), bounds().describe());
    }

    private BetweenRule bounds() {
        return new BetweenRule(min, false, max, false);
    }

    private String statName() {
        return switch (of) {
            case MIN -> "minimum";
            case MAX -> "maximum";
            case STD_DEV -> "standard deviation";
            case QUANTILE -> quantile + " quantile";
            default -> of.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
    }
}
