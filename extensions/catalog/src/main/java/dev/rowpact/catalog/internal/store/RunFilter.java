package dev.rowpact.catalog.internal.store;

import dev.rowpact.catalog.internal.model.Verdict;
import dev.rowpact.internal.text.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Conditions that a run must all meet. */
public final class RunFilter {
    private static final String OF_RUN = "EXISTS (SELECT 1 FROM run_columns c WHERE c.run = runs.id AND ";
    private static final String NAMED = "c.name = coalesce(?, c.name) COLLATE NOCASE";
    private static final String HELD = OF_RUN + NAMED
            + " AND EXISTS (SELECT 1 FROM run_values v, json_each(v.list) e WHERE v.run = c.run AND v.position = c.position AND e.value = ?))";
    private static final String UNLISTED = OF_RUN + NAMED + " AND NOT c.all_values)";

    /** SQL, and its parameters. */
    record Clause(String text, List<@Nullable Object> parameters) {
        static Clause of(String text, @Nullable Object... parameters) {
            return new Clause(text, Arrays.asList(parameters));
        }

        Clause and(Clause other) {
            List<@Nullable Object> all = new ArrayList<>(parameters);
            all.addAll(other.parameters);
            return new Clause(text + " AND " + other.text, all);
        }
    }

    private Clause plain = Clause.of("TRUE");
    private Clause held = Clause.of("TRUE");
    private Clause mayBeHeld = Clause.of("TRUE");
    private boolean takesUndecided;
    private boolean latestValid;

    public void id(long id) {
        require("id = ?", id);
    }

    public void dataset(String name) {
        require("dataset = ?", name);
    }

    public void data(String nameOrLocation) {
        require("? IN (name, location, copy)", nameOrLocation);
    }

    public void sha256(String start) {
        if (!start.matches("\\p{XDigit}{1,64}")) {
            throw new IllegalArgumentException(Words.quoted(start) + " is no SHA-256, nor the start of one");
        }
        require("sha256 LIKE ?", start + "%");
    }

    public void contract(String name) {
        require("contract IN (SELECT id FROM contracts WHERE name = ?)", name);
    }

    public void contractVersion(String version) {
        require("contract IN (SELECT id FROM contracts WHERE version = ?)", version);
    }

    public void verdicts(Collection<Verdict> anyOf) {
        require(
                "verdict IN (" + String.join(", ", Collections.nCopies(anyOf.size(), "?")) + ")",
                anyOf.stream().map(Verdict::word).toArray());
    }

    /** A null value stands for any. */
    public void label(String name, @Nullable String value) {
        require(
                "EXISTS (SELECT 1 FROM json_each(runs.labels) e WHERE e.key = ? AND e.value = coalesce(?, e.value))",
                name,
                value);
    }

    public void column(String name) {
        require(OF_RUN + NAMED + " AND c.present)", name);
    }

    /** A null column stands for any. */
    public void value(@Nullable String column, String value) {
        held = held.and(Clause.of(HELD, column, value));
        mayBeHeld = mayBeHeld.and(Clause.of("(" + HELD + " OR " + UNLISTED + ")", column, value, column));
    }

    /** Also takes the runs that may hold the values, since not all of theirs were recorded. */
    public void takeUndecided() {
        takesUndecided = true;
    }

    public void from(Instant time) {
        require("time >= ?", time.toEpochMilli());
    }

    public void before(Instant time) {
        require("time < ?", time.toEpochMilli());
    }

    public void drifted() {
        require("drift <> '[]'");
    }

    /** Of the valid runs that meet the other conditions, keeps each dataset's last. */
    public void latestValid() {
        verdicts(List.of(Verdict.VALID));
        latestValid = true;
    }

    Clause ids() {
        Clause where = plain.and(takesUndecided ? mayBeHeld : held);
        return new Clause(
                latestValid
                        ? "SELECT max(id) FROM runs WHERE " + where.text() + " GROUP BY dataset ORDER BY 1 DESC"
                        : "SELECT id FROM runs WHERE " + where.text() + " ORDER BY id DESC",
                where.parameters());
    }

    Clause undecidedCount() {
        Clause where = plain.and(mayBeHeld).and(new Clause("NOT (" + held.text() + ")", held.parameters()));
        return new Clause("SELECT count(*) FROM runs WHERE " + where.text(), where.parameters());
    }

    private void require(String condition, @Nullable Object... parameters) {
        plain = plain.and(Clause.of(condition, parameters));
    }
}
