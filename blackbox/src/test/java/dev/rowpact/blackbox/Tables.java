package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;

/** Writes small tables and sums up their reports. */
abstract class Tables {
    static final ValidationOptions ALL = ValidationOptions.defaults().withKeepAll();

    @TempDir
    Path folder;

    Source file(String name, byte[] content) {
        try {
            return Source.of(Files.write(folder.resolve(name), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Source csv(String content) {
        return file("data.csv", content.getBytes(UTF_8));
    }

    /** The folder's name has random digits, which could be taken for a cell's. */
    String jsonWithoutFolder(Report report) {
        return report.toJson().replace(folder.getFileName().toString(), "");
    }

    /** Each violation as its row, column and rule, with a dash for what it lacks. */
    static List<String> places(Report report) {
        return report.violations().stream()
                .map(v -> Objects.toString(v.row(), "-") + " " + Objects.toString(v.column(), "-") + " " + v.rule())
                .toList();
    }

    List<String> places(Contract<?> contract, String csv) {
        return places(contract.validate(csv(csv)));
    }

    static List<String> messages(Report report) {
        return report.violations().stream().map(Violation::message).toList();
    }

    static <T> List<T> records(Contract<T> contract, Source source) {
        try (ValidRecords<T> records = contract.read(source)) {
            return records.stream().toList();
        }
    }

    <T> List<T> records(Contract<T> contract, String csv) {
        return records(contract, csv(csv));
    }
}
