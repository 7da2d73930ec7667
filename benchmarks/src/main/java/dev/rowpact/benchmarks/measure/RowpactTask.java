package dev.rowpact.benchmarks.measure;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import java.nio.file.Path;
import java.util.List;

/** Validates a file with the library's default options. Takes the record's class name, the file and the threads. */
public final class RowpactTask implements Task {
    private final Contract<?> contract;
    private final Path file;
    private final ValidationOptions options;

    public RowpactTask(List<String> arguments) {
        contract = contractOf(arguments.get(0));
        file = Path.of(arguments.get(1));
        options = ValidationOptions.defaults().withThreads(Integer.parseInt(arguments.get(2)));
    }

    public static Contender warm(String name, Class<? extends Record> record, DataFile data, int threads) {
        return WarmJvm.of(name, data.planted(), List.of(), RowpactTask.class, record.getName(), data.path(), threads);
    }

    @Override
    public List<Long> run() {
        return Counts.of(contract, contract.validate(Source.of(file), options));
    }

    static Contract<?> contractOf(String record) {
        try {
            return (Contract<?>)
                    Class.forName(record + "Contract").getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(record + " is not a public, top-level contract", e);
        }
    }
}
