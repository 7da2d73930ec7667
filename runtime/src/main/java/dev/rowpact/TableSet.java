package dev.rowpact;

import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.files.OutputPaths;
import dev.rowpact.internal.files.Resources;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.model.Schema;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tables that are validated together, so that they can refer to each other's keys. It is immutable.
 *
 * <pre>{@code
 * List<Report> reports = TableSet.empty()
 *         .with(SaleContract.INSTANCE, Source.of(sales))
 *         .with(StoreContract.INSTANCE, stores)
 *         .validate();
 * }</pre>
 */
public final class TableSet {
    private record Member(
            Schema schema,
            BiFunction<ValidationOptions, ReferencedKeys, Run> start,
            @Nullable ValidationOptions options,
            @Nullable Path file) {}

    private final List<Member> members;

    private TableSet(List<Member> members) {
        this.members = members;
    }

    /** No tables yet. */
    public static TableSet empty() {
        return new TableSet(List.of());
    }

    /** These tables and a source. A contract can have one table in a set. */
    public TableSet with(Contract<?> contract, Source source) {
        return with(new Member(
                contract.schema(), (options, keys) -> contract.start(source, options, keys), null, source.path()));
    }

    /** These tables and a source with options of its own, such as where its rows go. */
    public TableSet with(Contract<?> contract, Source source, ValidationOptions own) {
        return with(new Member(
                contract.schema(), (options, keys) -> contract.start(source, options, keys), own, source.path()));
    }

    /** These tables and some records. */
    public <T> TableSet with(Contract<T> contract, Iterable<? extends T> records) {
        return with(new Member(
                contract.schema(),
                (options, keys) -> contract.start(records.iterator(), options, keys, true),
                null,
                null));
    }

    /** Checks the tables, and gives their reports in the same order. */
    public List<Report> validate() {
        return validate(ValidationOptions.defaults());
    }

    /**
     * Checks the tables, and gives their reports in the same order. The options serve those without their own.
     *
     * @throws IllegalArgumentException if a table refers to one that is not in the set
     */
    public List<Report> validate(ValidationOptions options) {
        if (options.choices.writesRows() || options.choices.logsCorrections()) {
            throw new IllegalArgumentException(
                    "the rows of several tables cannot go to one file; give a table options of its own");
        }
        List<Path> inputs = new ArrayList<>();
        List<Path> outputs = new ArrayList<>();
        for (Member member : members) {
            inputs.addAll(member.file() == null ? List.of() : List.of(member.file()));
            outputs.addAll(Objects.requireNonNullElse(member.options(), options)
                    .choices
                    .outputs());
        }
        OutputPaths.requireFree(inputs, outputs);
        ReferencedKeys keys = new ReferencedKeys(
                members.stream().map(member -> member.schema().spec().record()).toList());
        List<Run> runs = new ArrayList<>();
        try {
            members.forEach(member ->
                    runs.add(member.start().apply(Objects.requireNonNullElse(member.options(), options), keys)));
            runs.forEach(Run::survey);
            return IntStream.range(0, runs.size())
                    .mapToObj(
                            i -> new Report(runs.get(i).finish(), members.get(i).schema()))
                    .toList();
        } catch (RuntimeException | Error e) {
            Resources.closeAfter(
                    e,
                    new ArrayDeque<>(
                            runs.stream().<Closeable>map(run -> run::close).toList()));
            throw e;
        }
    }

    private TableSet with(Member added) {
        if (members.stream()
                .anyMatch(member -> member.schema()
                        .spec()
                        .record()
                        .equals(added.schema().spec().record()))) {
            throw new IllegalArgumentException(added.schema().spec().name() + " has a table in the set already");
        }
        return new TableSet(Stream.concat(members.stream(), Stream.of(added)).toList());
    }
}
