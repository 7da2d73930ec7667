package dev.rowpact.pipeline.internal.run;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.catalog.RunFindings;
import dev.rowpact.catalog.RunRecorder;
import dev.rowpact.internal.files.NoRoomException;
import dev.rowpact.internal.text.Sha256;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Validates one file from its stream. It tells a file that is broken, which fails, from a storage that is, which is tried again. */
final class Examination extends InputStream {
    /** The report is null if the file could not be read, and the findings unless they were asked for. */
    record Found(
            Verdict verdict,
            @Nullable Report report,
            @Nullable RunFindings findings) {}

    private static final String UNREADABLE = "cannot be read: ";

    private final InputStream in;
    private final MessageDigest digest = Sha256.start();
    private @Nullable IOException storageFailure;

    private Examination(InputStream in) {
        this.in = in;
    }

    static Found of(Arrival arrival, Storage land, boolean forCatalog) throws IOException {
        RunRecorder recorder = forCatalog ? RunRecorder.of(arrival.table.contract(), arrival.table.options()) : null;
        try (InputStream in = land.open(arrival.file.path(), arrival.version)) {
            Examination data = new Examination(in);
            String name = land.location(arrival.file.path());
            Report report = null;
            String summary;
            try {
                report = arrival.table
                        .contract()
                        .validate(
                                Source.of(data, name).with(arrival.table.reading()),
                                recorder == null ? arrival.table.options() : recorder.options());
                summary = (report.violationCount() == 0
                                ? "no violations"
                                : Words.count(report.violationCount(), "violation"))
                        + " in " + (report.isComplete() ? "" : "the first ") + Words.count(report.rows(), "row");
            } catch (SourceException unreadable) {
                if (unreadable.getCause() instanceof NoRoomException ours) {
                    throw ours;
                }
                summary = UNREADABLE + String.valueOf(unreadable.getMessage()).replace(name + ": ", "");
            }
            // Only the stream's end shows that these were the bytes of this version.
            data.transferTo(OutputStream.nullOutputStream());
            return new Found(
                    new Verdict(report != null && report.isValid(), summary, Sha256.finish(data.digest)),
                    report,
                    recorder == null
                            ? null
                            : report == null
                                    ? recorder.finishUnreadable(summary.substring(UNREADABLE.length()))
                                    : recorder.finish(report));
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] into, int start, int length) throws IOException {
        if (storageFailure != null) {
            throw storageFailure;
        }
        try {
            int count = in.read(into, start, length);
            digest.update(into, start, Math.max(count, 0));
            return count;
        } catch (IOException e) {
            storageFailure = e;
            throw e;
        }
    }
}
