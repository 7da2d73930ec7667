package dev.rowpact.benchmarks.csv;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.benchmarks.measure.Counts;
import dev.rowpact.benchmarks.measure.Task;
import dev.rowpact.documents.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Validates a file on one thread. Takes the resource that holds a document, and the file. */
public final class DocumentTask implements Task {
    private final Contract<?> contract;
    private final Path file;

    public DocumentTask(List<String> arguments) throws IOException {
        try (InputStream in = requireNonNull(DocumentTask.class.getResourceAsStream(arguments.get(0)))) {
            contract = Documents.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
        file = Path.of(arguments.get(1));
    }

    @Override
    public List<Long> run() {
        return Counts.of(contract, contract.validate(Source.of(file)));
    }
}
