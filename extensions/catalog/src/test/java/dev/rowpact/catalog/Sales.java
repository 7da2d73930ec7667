package dev.rowpact.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.catalog.internal.model.Findings;
import java.io.ByteArrayInputStream;

/** Runs on sales. */
public final class Sales {
    public static final String HASH = "0123456789abcdef".repeat(4);

    private Sales() {}

    public static Source source(String csv) {
        return Source.of(new ByteArrayInputStream(csv.getBytes(UTF_8)), "sales.csv");
    }

    /** The amounts are alternately one below and one above the mean, and the first so many shops are null. */
    public static String csv(int rows, int nulls, int mean) {
        StringBuilder csv = new StringBuilder("shop,amount\n");
        for (int row = 0; row < rows; row++) {
            csv.append(row < nulls ? "" : "north")
                    .append(',')
                    .append(mean - 1 + row % 2 * 2)
                    .append('\n');
        }
        return csv.toString();
    }

    public static RunFindings run(String csv, ValidationOptions options) {
        RunRecorder recorder = RunRecorder.of(SaleContract.INSTANCE, options);
        return recorder.finish(SaleContract.INSTANCE.validate(source(csv), recorder.options()));
    }

    public static RunFindings run(String csv) {
        return run(csv, ValidationOptions.defaults());
    }

    public static Findings findings(String csv) {
        return run(csv).findings();
    }

    public static RunEntry entry(String dataset) {
        return RunEntry.of(dataset, "sales.csv", "/land/sales.csv", HASH);
    }
}
