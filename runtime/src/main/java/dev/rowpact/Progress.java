package dev.rowpact;

import dev.rowpact.internal.engine.ProgressMeter;
import dev.rowpact.internal.text.Words;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** How far a run has got. It is immutable. */
public final class Progress {
    private final ProgressMeter.Reading reading;

    Progress(ProgressMeter.Reading reading) {
        this.reading = reading;
    }

    /** 1, or 2 once a run whose rules first had to survey the table goes through its rows again. */
    public int pass() {
        return reading.pass();
    }

    /** How many rows this pass has been through. */
    public long rows() {
        return reading.rows();
    }

    /** How many bytes of the source have been read, before unpacking. It is empty for records, Parquet and workbooks. */
    public OptionalLong bytesRead() {
        return reading.bytesRead() < 0 ? OptionalLong.empty() : OptionalLong.of(reading.bytesRead());
    }

    /** The size of the source, if it is a file. */
    public OptionalLong totalBytes() {
        return reading.totalBytes() < 0 ? OptionalLong.empty() : OptionalLong.of(reading.totalBytes());
    }

    /** How much of this pass is done, from 0 to 1, if that is known. Reading runs a little ahead of checking. */
    public OptionalDouble fraction() {
        long done = pass() == 1 ? reading.bytesRead() : rows();
        long all = pass() == 1 ? reading.totalBytes() : reading.surveyedRows();
        return done < 0 || all <= 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, (double) done / (double) all));
    }

    @Override
    public String toString() {
        return Words.count(rows(), "row") + (pass() == 1 ? "" : ", second pass");
    }
}
