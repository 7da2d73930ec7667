package dev.rowpact.html.internal;

import dev.rowpact.ColumnResult;
import dev.rowpact.Coverage;
import java.util.List;
import java.util.stream.Stream;

/** How many of the data's columns a rule checks, and which ones none does. */
public record CoverageView(long ruled, long present, List<Gap> gaps) {
    public record Gap(String title, Shortlist<String> columns) {}

    static CoverageView of(Run run) {
        List<String> extra = run.report.extraColumns();
        List<String> absent = named(run, Coverage.ABSENT);
        List<Gap> gaps = Stream.of(
                        gap("Only the type is checked", named(run, Coverage.TYPE_ONLY), run),
                        gap("Not checked", named(run, Coverage.NONE), run),
                        gap("Not in the contract", extra, run),
                        gap("Not in the data", absent, run))
                .filter(gap -> !gap.columns().isEmpty())
                .toList();
        return new CoverageView(
                named(run, Coverage.RULES).size(), (long) run.columns.size() - absent.size() + extra.size(), gaps);
    }

    public static String label(Coverage coverage) {
        return switch (coverage) {
            case RULES -> "checked";
            case TYPE_ONLY -> "type only";
            case NONE -> "not checked";
            case ABSENT -> "not in the data";
        };
    }

    private static Gap gap(String title, List<String> names, Run run) {
        return new Gap(title, Shortlist.first(run.limits.names(), names).map(Text::brief));
    }

    private static List<String> named(Run run, Coverage coverage) {
        return run.columns.stream()
                .filter(column -> column.coverage() == coverage)
                .map(ColumnResult::name)
                .toList();
    }
}
