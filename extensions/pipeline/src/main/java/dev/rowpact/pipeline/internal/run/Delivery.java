package dev.rowpact.pipeline.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Sha256;
import dev.rowpact.pipeline.internal.storage.ChangedException;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Carries out a decision. Every step can be taken again, by this run or another, with the same result. */
record Delivery(Arrival arrival, Decision decision, Stores stores, Ledger ledger, Witnesses witnesses) {
    /** Another run finished this delivery, or withdrew its decision, while the copy was being written. */
    private static final class Overtaken extends IOException {
        private static final long serialVersionUID = 1;
    }

    void carryOut() throws IOException {
        if (ledger.isDone(arrival, decision)) {
            return;
        }
        try {
            copy();
        } catch (Overtaken e) {
            if (!ledger.isDone(arrival, decision)) {
                throw new ChangedException(stores.land().location(arrival.file.path()));
            }
            return;
        }
        writeLog();
        ledger.markDone(arrival, decision);
    }

    void writeLog() throws IOException {
        Map<String, @Nullable Object> log = Records.of(
                "table-name", arrival.table.name(),
                "original-path", stores.land().location(arrival.file.path()),
                "archived-path", stores.destination(decision),
                "labels", arrival.labels);
        Map<String, @Nullable Object> findings = ledger.findings(arrival);
        log.putAll(findings);
        log.remove(Witnesses.FOR_CATALOG);
        Records.create(stores.log(), decision.log(), log);
        witnesses.tell(arrival, decision, findings);
    }

    private void copy() throws IOException {
        Storage side = stores.side(decision);
        String target = decision.target();
        if (side == null || target == null || side.create(target, this::write)) {
            return;
        }
        try (InputStream there = side.open(target)) {
            if (!hasTheFile(there)) {
                ledger.withdraw(arrival, decision);
                throw new IOException(side.location(target) + " holds something else; the next run takes another name");
            }
        }
    }

    private boolean hasTheFile(InputStream there) throws IOException {
        try {
            return Sha256.of(decision.compressed() ? new GZIPInputStream(there) : there)
                    .equals(requireNonNull(arrival.verdict).hash());
        } catch (ZipException | EOFException notOurs) {
            return false;
        }
    }

    private void write(OutputStream out) throws IOException {
        // Opened only after the decision is recorded. A run that has delivered and forgotten this file has also removed
        // it.
        try (InputStream in = stores.land().open(arrival.file.path(), arrival.version)) {
            if (decision.compressed()) {
                try (OutputStream zipped = new GZIPOutputStream(keptOpen(out), 1 << 16)) {
                    in.transferTo(zipped);
                }
            } else {
                in.transferTo(out);
            }
        }
        // The other run's copy may have been taken away by now, and ours would be a second.
        if (ledger.isDone(arrival, decision) || !decision.equals(ledger.decision(arrival, decision.passes()))) {
            throw new Overtaken();
        }
    }

    private static OutputStream keptOpen(OutputStream out) {
        return new BufferedOutputStream(out) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }
}
