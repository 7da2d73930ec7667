package dev.rowpact.internal.records;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.spi.RecordBinding;
import org.jspecify.annotations.Nullable;

/** Judges one record at a time without allocating where it can, and else asks for a whole run. Any thread may use it. */
public final class SingleRecords<T> {
    private final RecordBinding<Object> binding;
    private final Verdict verdict;
    private final Contract<T> contract;
    private final boolean needsRun;
    private final @Nullable CleanContent nested;
    private final SharedReports reports = new SharedReports();

    public SingleRecords(Schema schema, Contract<T> contract) {
        this.binding = schema.binding();
        this.verdict = new Verdict(schema);
        this.contract = contract;
        this.needsRun = CleanContent.needsRun(schema);
        this.nested = CleanContent.hasNested(schema) ? new CleanContent(schema) : null;
    }

    public boolean isValid(T row) {
        try {
            if (!needsRun && row != null) {
                if ((binding.validate(row, verdict) & Verdict.INVALID) != 0) {
                    return false;
                }
                if (nested == null || nested.hasCleanContent(row, 0)) {
                    return true;
                }
            }
        } catch (Throwable fromUserCode) {
            UserCode.rethrowIfFatal(fromUserCode);
        }
        return run(row).isValid();
    }

    /** Records without a violation that skip the same rules have the same report, unless it counts nested content too. */
    public Report report(T row) {
        long marks = needsRun || nested != null || row == null ? Verdict.VIOLATED : marksOf(row);
        if ((marks & (Verdict.VIOLATED | Verdict.UNTOLD_SKIP)) != 0) {
            return run(row);
        }
        Report report = reports.get(marks);
        if (report == null) {
            report = run(row);
            // A check may answer differently the second time.
            if (report.violationCount() == 0) {
                reports.offer(marks, report);
            }
        }
        return report;
    }

    private Report run(T row) {
        return contract.validateRow(row, ValidationOptions.defaults());
    }

    private long marksOf(T row) {
        try {
            return binding.validate(row, verdict);
        } catch (Throwable fromUserCode) {
            UserCode.rethrowIfFatal(fromUserCode);
            return Verdict.VIOLATED;
        }
    }
}
