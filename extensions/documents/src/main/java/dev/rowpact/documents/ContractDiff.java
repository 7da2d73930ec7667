package dev.rowpact.documents;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.diff.Changes;
import dev.rowpact.documents.internal.diff.Snapshot;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes from one contract to another, each a record's or a document's. A change that cannot be proved safe for a
 * side counts as breaking it. A diff is immutable.
 *
 * <pre>{@code
 * if (ContractDiff.of(released, OrderContract.INSTANCE).breaks(Side.CONSUMERS)) { ... }
 * }</pre>
 */
public final class ContractDiff {
    private static final int FORMAT_VERSION = 1;

    private final List<ContractChange> changes;
    private final List<String> notes;

    private ContractDiff(List<ContractChange> changes, List<String> notes) {
        this.changes = changes;
        this.notes = notes;
    }

    /** Compares two contracts. Their Java code, if they have any, is compared by its class files. */
    public static ContractDiff of(Contract<?> older, Contract<?> newer) {
        Schema before = Snapshot.comparable(older, newer);
        Schema after = Snapshot.comparable(newer, older);
        return new ContractDiff(
                Changes.between(before, after).stream().map(ContractChange::new).toList(),
                Stream.concat(notesOf("old", before), notesOf("new", after)).toList());
    }

    /** Every change, the safe ones too. */
    public List<ContractChange> changes() {
        return changes;
    }

    /** Whether any change breaks a side. */
    public boolean breaks(Side side) {
        return count(side) > 0;
    }

    /** Whether any change breaks either side. */
    public boolean isBreaking() {
        return breaks(Side.PRODUCERS) || breaks(Side.CONSUMERS);
    }

    /** What loading said of the documents. What it skipped has not been compared. */
    public List<String> notes() {
        return notes;
    }

    /** The changes and verdicts as JSON. */
    public String toJson() {
        List<Map<String, @Nullable Object>> listed = new ArrayList<>();
        for (ContractChange change : changes) {
            Map<String, @Nullable Object> json = new LinkedHashMap<>();
            json.put("column", change.column());
            json.put("description", change.description());
            json.put("breaksProducers", change.breaks(Side.PRODUCERS));
            json.put("breaksConsumers", change.breaks(Side.CONSUMERS));
            json.put("producersReason", change.reason(Side.PRODUCERS));
            json.put("consumersReason", change.reason(Side.CONSUMERS));
            listed.add(json);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("formatVersion", FORMAT_VERSION);
        json.put("breaksProducers", breaks(Side.PRODUCERS));
        json.put("breaksConsumers", breaks(Side.CONSUMERS));
        json.put("changes", listed);
        json.put("notes", notes);
        return JsonText.of(json);
    }

    /** The changes, the notes, and a line of totals. */
    @Override
    public String toString() {
        StringJoiner lines = new StringJoiner("\n");
        changes.forEach(change -> lines.add(change.toString()));
        notes.forEach(note -> lines.add("note: " + Words.printable(note)));
        String totals = Words.count(changes.size(), "change") + ": " + breaking(Side.PRODUCERS) + ", "
                + breaking(Side.CONSUMERS);
        return lines.add(changes.isEmpty() ? "no changes" : totals).toString();
    }

    static String nameOf(Side side) {
        return side.name().toLowerCase(Locale.ROOT);
    }

    private String breaking(Side side) {
        long count = count(side);
        return (count == 0 ? "none" : Words.number(count)) + (count > 1 ? " break " : " breaks ") + nameOf(side);
    }

    private long count(Side side) {
        return changes.stream().filter(change -> change.breaks(side)).count();
    }

    private static Stream<String> notesOf(String which, Schema schema) {
        DocumentFacts facts = schema.spec().document();
        return facts == null
                ? Stream.of()
                : facts.notes().stream().map(note -> "in the " + which + " contract, " + note);
    }
}
