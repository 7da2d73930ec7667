package dev.rowpact.documents;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.documents.internal.infer.Proposal;
import dev.rowpact.documents.internal.infer.Replay;
import dev.rowpact.documents.internal.infer.Trial;
import dev.rowpact.documents.internal.source.JavaWriter;
import dev.rowpact.internal.text.Words;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A contract that was inferred from data, and tried on it.
 *
 * <pre>{@code
 * Inference penguins = Inference.of(List.of(Source.of(file)), InferOptions.defaults().withProfile(true));
 * Files.writeString(Path.of(penguins.name() + ".java"), penguins.text());
 * }</pre>
 */
public final class Inference {
    private final Contract<Row> contract;
    private final String name;
    private final String text;
    private final boolean isRecord;
    private final List<Report> reports;
    private final List<String> explanations;
    private final List<String> warnings;

    private Inference(List<Supplier<Source>> batches, InferOptions options) {
        String given = options.java().recordName();
        Proposal proposal = new Proposal(batches, given, options.settings());
        List<String> remarks = new ArrayList<>(proposal.warnings());
        isRecord = !options.wantsDocument() && proposal.width() <= JavaWriter.MOST_COMPONENTS;
        if (!isRecord && !options.wantsDocument()) {
            remarks.add("the data has " + Words.count(proposal.width(), "column") + " and a record at most "
                    + JavaWriter.MOST_COMPONENTS + ", so the contract is a Table Schema document");
        }
        Contract<Row> proposed = proposal.toContract(isRecord);
        name = proposed.name();
        Export export = isRecord
                ? Export.toJava(proposed, options.java().withRecordName(name))
                : Export.of(proposed, ExportTarget.TABLE_SCHEMA);
        export.omissions().forEach(line -> remarks.add("not written: " + line));
        text = export.text();
        contract = isRecord ? proposed : Documents.parse(text);
        reports = isRecord ? proposal.reports() : proposal.validate(contract);
        reports.forEach(report -> remarks.addAll(Trial.faultsIn(report)));
        explanations = proposal.explanations();
        warnings = remarks.stream().map(Words::printable).toList();
    }

    /**
     * Infers one contract from sources that are batches of the same table. Each is read several times.
     *
     * @throws SourceException if one cannot be read
     * @throws IllegalArgumentException if they have no column that a contract could name
     * @throws IllegalStateException if one can be read only once
     */
    public static Inference of(List<Source> batches, InferOptions options) {
        if (batches.isEmpty()) {
            throw new IllegalArgumentException("there is no data to infer from");
        }
        return new Inference(
                batches.stream().<Supplier<Source>>map(source -> () -> source).toList(), options);
    }

    /** The same for a stream, which is kept in a temporary file as far as it is read, and is left open. */
    public static Inference of(InputStream in, String name, ReadOptions reading, InferOptions options) {
        try (Replay replay = new Replay(in)) {
            return new Inference(
                    List.of(() -> Source.of(replay.fromStart(), name).with(reading)), options);
        }
    }

    /** The contract, ready to run. */
    public Contract<Row> contract() {
        return contract;
    }

    /** The record's simple name. */
    public String name() {
        return name;
    }

    /** The source of a record, or a Table Schema in JSON. */
    public String text() {
        return text;
    }

    /** False if a document was asked for, or the data is too wide for a record. */
    public boolean isRecord() {
        return isRecord;
    }

    /** The contract's report on each source. */
    public List<Report> reports() {
        return reports;
    }

    /** False only for data that is broken, as by a malformed row. The warnings say where. */
    public boolean acceptsData() {
        return reports.stream().allMatch(Trial::passes);
    }

    /** One line for each choice, with its reason. */
    public List<String> explanations() {
        return explanations;
    }

    /** One line for each thing that was ambiguous, left out or broken. */
    public List<String> warnings() {
        return warnings;
    }
}
