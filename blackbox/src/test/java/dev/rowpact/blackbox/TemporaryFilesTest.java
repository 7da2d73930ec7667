package dev.rowpact.blackbox;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RunningValidation;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinMads;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Temporary files have no names, so they are seen through the process's open files. */
@EnabledOnOs(OS.LINUX)
class TemporaryFilesTest extends Tables {
    @DataContract
    record Row(
            @Unique long id,

            @Increasing(by = "id") @Statistic(of = Stat.MEDIAN, min = 0) @Statistic(of = Stat.DISTINCT_COUNT, min = 0)
            long value) {}

    @DataContract
    record Linked(
            @Unique long id,
            @References(column = "id") @WithinMads(9) long value) {}

    private static final Contract<Row> ROWS = TemporaryFilesTest_RowContract.INSTANCE;

    @TempDir
    Path temporary;

    private ValidationOptions tiny() {
        return ALL.withMemoryBudget(0).withTempFolder(temporary).withBlockRows(100);
    }

    private Report validate(Runnable halfway) {
        return ROWS.validate(
                LongStream.range(0, 1000).mapToObj(id -> {
                    if (id == 500) {
                        assertThat(openFiles()).isNotEmpty().containsOnly("rw-------");
                        halfway.run();
                    }
                    return new Row(id, id);
                }),
                tiny());
    }

    /** The permissions of each. */
    private List<String> openFiles() {
        List<String> found = new ArrayList<>();
        for (File descriptor : requireNonNull(new File("/proc/self/fd").listFiles())) {
            try {
                if (Files.readSymbolicLink(descriptor.toPath()).startsWith(temporary)) {
                    found.add(PosixFilePermissions.toString(Files.getPosixFilePermissions(descriptor.toPath())));
                }
            } catch (IOException closedMeanwhile) {
                // Such as the one that listed them.
            }
        }
        return found;
    }

    private void assertNoneIsLeft() {
        assertThat(openFiles()).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void theyArePrivateAndGoneAfterARun() {
        assertThat(validate(() -> {}).isValid()).isTrue();
        assertNoneIsLeft();
    }

    @Test
    void theyAreGoneAfterAnError() {
        assertThatThrownBy(() -> validate(() -> {
                    throw new IllegalStateException("no more rows");
                }))
                .hasMessage("no more rows");
        assertNoneIsLeft();
    }

    @Test
    void theyAreGoneAfterAnInterrupt() {
        assertThatThrownBy(() -> validate(Thread.currentThread()::interrupt)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertNoneIsLeft();
    }

    @Test
    void theyAreGoneOnceReadingIsAbandoned() {
        Source source =
                csv(IntStream.range(0, 1000).mapToObj(id -> id + "," + id).collect(joining("\n", "id,value\n", "\n")));
        try (ValidRecords<Linked> records = TemporaryFilesTest_LinkedContract.INSTANCE.read(source, tiny())) {
            assertThat(records.iterator().next()).isEqualTo(new Linked(0, 0));
            assertThat(openFiles()).isNotEmpty();
        }
        assertNoneIsLeft();
    }

    @Test
    void aFailedWriteSaysWhereAndWhatToDo() {
        assertThatThrownBy(() ->
                        validate(() -> assertThat(temporary.toFile().delete()).isTrue()))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("cannot write a temporary file in " + temporary
                        + " (no such file); free some space there, or choose another folder with --temp-folder");
        assertThat(openFiles()).isEmpty();
    }

    @Test
    void aRunningValidationThatLostKeysDoesNotGoOn() throws IOException {
        List<Row> chunk =
                LongStream.range(0, 200).mapToObj(id -> new Row(id, id)).toList();
        try (RunningValidation<Row> running = ROWS.startRunning(tiny())) {
            Files.delete(temporary);
            assertThatThrownBy(() -> running.add(chunk)).isInstanceOf(UncheckedIOException.class);
            Files.createDirectory(temporary);
            assertThatThrownBy(() -> running.add(chunk)).isInstanceOf(IllegalStateException.class);
            assertThatThrownBy(running::report).isInstanceOf(IllegalStateException.class);
        }
    }
}
