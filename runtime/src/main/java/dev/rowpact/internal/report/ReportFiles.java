package dev.rowpact.internal.report;

import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.read.SourceErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Loads reports from JSON. */
public final class ReportFiles {
    private ReportFiles() {}

    public static List<Outcome> load(Path path) {
        try (InputStream file = Files.newInputStream(path)) {
            return read(OutputFile.isGzipped(path) ? new GZIPInputStream(file) : file, path.toString());
        } catch (IOException e) {
            throw SourceErrors.of(path.toString(), e);
        }
    }

    public static List<Outcome> read(InputStream in, String name) {
        try {
            return SavedReport.read(JsonObject.parse(in));
        } catch (IOException e) {
            throw SourceErrors.of(name, e);
        }
    }

    public static Outcome only(List<Outcome> outcomes, String name) {
        if (outcomes.size() != 1) {
            throw SourceErrors.of(
                    name, new IOException("it holds " + outcomes.size() + " reports; use Report.loadAll"));
        }
        return outcomes.get(0);
    }
}
