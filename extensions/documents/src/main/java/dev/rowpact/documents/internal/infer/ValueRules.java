package dev.rowpact.documents.internal.infer;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.SignRule;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Proposes a column's allowed values, range, length and order, where later data is likely to keep them. */
final class ValueRules {
    private static final int LEAST_REPEATS = 4;
    private static final int LEAST_CODES = 20;
    private static final int LONGEST_CODE = 40;
    private static final BigDecimal MARGIN = new BigDecimal("0.25");

    private final Profile profile;

    private ValueRules(Profile profile) {
        this.profile = profile;
    }

    static void propose(Profile profile) {
        ValueRules rules = new ValueRules(profile);
        if (!rules.listValues()) {
            rules.fixLength();
            rules.bound();
        }
        if (profile.isSorted()) {
            boolean rises = profile.rises > 0;
            boolean strict = profile.ties == 0 && (profile.isIdentifier() || profile.isTime() || profile.isWhole());
            rules.add(
                    new OrderRule(rises ? 1 : -1, strict, List.of()),
                    (strict ? "always " + (rises ? "rises" : "falls") : "never " + (rises ? "falls" : "rises"))
                            + " from row to row");
        }
    }

    /** The share of values that were seen once estimates how often the next one is new. */
    private boolean listValues() {
        Map<Object, long[]> counts = profile.counts;
        if (counts == null || counts.size() < 2 || profile.count < (long) LEAST_REPEATS * counts.size()) {
            return false;
        }
        long seenOnce = counts.values().stream().filter(count -> count[0] == 1).count();
        boolean isFlag = counts.keySet().equals(Set.of(0, 1));
        boolean isCategory = profile.column.isText() || (profile.isWhole() && (isFlag || profile.isIdentifier()));
        if (!isCategory || seenOnce * 50 > profile.count) {
            return false;
        }
        List<Object> values =
                counts.keySet().stream().sorted(profile.type::compare).toList();
        Object rarest =
                Collections.min(values, Comparator.comparingLong(value -> requireNonNull(counts.get(value))[0]));
        add(
                new OneOfRule(
                        values.stream()
                                .map(value -> Literal.of(value.toString()))
                                .toList(),
                        false),
                Words.count(values.size(), "different value") + " among " + Words.number(profile.count)
                        + "; the rarest, "
                        + profile.type.show(rarest.toString()) + ", was seen "
                        + times(requireNonNull(counts.get(rarest))[0]));
        return true;
    }

    private void fixLength() {
        int length = profile.longest;
        if (profile.shortest == length
                && length > 0
                && length <= LONGEST_CODE
                && profile.mostDistinct() >= LEAST_CODES) {
            add(
                    profile.allDigits
                            ? new MatchesRule("\\d{" + length + "}", false, 0)
                            : new LengthRule(length, length),
                    "all " + Words.number(profile.count) + " values have "
                            + Words.count(length, profile.allDigits ? "digit" : "character"));
        }
    }

    private void bound() {
        Object min = profile.min;
        Object max = profile.max;
        if (min == null || max == null || !profile.finite) {
            return;
        }
        String seen = "seen from " + show(min) + " to " + show(max);
        if (min instanceof Number least && max instanceof Number most) {
            boundNumbers(Decimals.of(least), Decimals.of(most), seen);
        } else if (profile.isTime() && profile.type instanceof TemporalType time) {
            // Rows may arrive late, and the first ones may lie just after New Year.
            TemporalAccessor fields =
                    min instanceof Instant instant ? instant.atZone(ZoneOffset.UTC) : (TemporalAccessor) min;
            int year = fields.get(ChronoField.YEAR) - 1;
            if (year >= 1 && year <= 9999) {
                Object start = time.kind().from(LocalDate.of(year, 1, 1).atStartOfDay(ZoneOffset.UTC));
                add(new BetweenRule(Literal.of(profile.type.format(start)), false, null, false), seen);
            }
        }
    }

    private void boundNumbers(BigDecimal min, BigDecimal max, String seen) {
        BigDecimal span = max.subtract(min);
        RoundBounds bounds =
                span.signum() == 0 ? null : RoundBounds.around(min, max, span.multiply(MARGIN), profile.isWhole());
        boolean grows = profile.isIdentifier() || profile.isSorted() || profile.isTime();
        if (bounds != null && !grows && fits(bounds.lower()) && fits(bounds.upper())) {
            boolean isShare = !profile.isWhole()
                    && min.signum() >= 0
                    && max.compareTo(BigDecimal.ONE) <= 0
                    && profile.counts == null;
            BigDecimal upper = isShare ? bounds.upper().min(BigDecimal.ONE) : bounds.upper();
            add(new BetweenRule(RoundBounds.literal(bounds.lower()), false, RoundBounds.literal(upper), false), seen);
        } else if (min.signum() >= 0) {
            add(
                    new SignRule(true, min.signum() == 0 || !grows),
                    span.signum() == 0 ? "always " + Decimals.written(min) : seen);
        }
    }

    private boolean fits(BigDecimal bound) {
        try {
            profile.type.parse(Decimals.written(bound));
            return true;
        } catch (Unreadable e) {
            return false;
        }
    }

    private String show(Object value) {
        return Words.shortened(
                value instanceof Number number ? Decimals.written(Decimals.of(number)) : profile.type.format(value));
    }

    private static String times(long count) {
        return count == 1 ? "once" : Words.count(count, "time");
    }

    private void add(RuleDefinition rule, String evidence) {
        profile.column.rules.add(new ColumnPlan.Proposed(rule, evidence));
    }
}
