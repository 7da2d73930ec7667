package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.expect.Sightings;
import dev.rowpact.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Soft assertions on a source that need no contract. The source is read once for its shape and columns, and again for each
 * check of values. One that cannot be read, or has malformed rows, fails every check. It is for one thread.
 */
public final class SourceExpectations {
    private final Expectations checks;
    private final Source source;
    private @Nullable Glance glance;

    SourceExpectations(Expectations checks, Source source) {
        this.checks = checks;
        this.source = requireNonNull(source);
    }

    /** Expects so many data rows and columns. */
    public SourceExpectations hasShape(long rows, int columns) {
        return add(
                "has " + shape(rows, columns),
                found -> found.rows() == rows && found.columns().size() == columns
                        ? null
                        : "it has " + shape(found.rows(), found.columns().size()));
    }

    /** Expects a number of data rows within these inclusive bounds. */
    public SourceExpectations hasRows(long min, long max) {
        return add(
                "has " + Words.number(min) + " to " + Words.count(max, "row"),
                found -> found.rows() >= min && found.rows() <= max
                        ? null
                        : "it has " + Words.count(found.rows(), "row"));
    }

    /** Expects columns, whose names match as a contract's do. */
    public SourceExpectations hasColumns(Match match, String... names) {
        List<String> listed = List.of(names);
        Sightings sightings = new Sightings(match, listed);
        return add("has " + sightings.describe("columns"), found -> {
            found.columns().forEach(column -> sightings.add(found.nameAmong(listed, column)));
            return sightings.failure();
        });
    }

    /** Expects values in a column, compared as text. Nulls are left out. A failure quotes values that were found. */
    public SourceExpectations hasValues(String column, Match match, String... values) {
        Sightings sightings = new Sightings(match, List.of(values));
        return add("has in " + column + " " + sightings.describe("values"), found -> {
            String fault = found.readValues(column, sightings::add);
            return fault != null ? fault : sightings.failure();
        });
    }

    private interface Test {
        @Nullable
        String failure(Glance found);
    }

    private SourceExpectations add(String claim, Test test) {
        checks.judge(source.name() + " " + claim, () -> {
            glance = glance != null ? glance : new Glance(source);
            String fault = glance.fault();
            return fault != null ? fault : test.failure(glance);
        });
        return this;
    }

    private static String shape(long rows, int columns) {
        return Words.count(rows, "row") + " and " + Words.count(columns, "column");
    }
}
