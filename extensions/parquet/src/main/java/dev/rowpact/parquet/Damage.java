package dev.rowpact.parquet;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file that contradicts itself or the format. */
final class Damage extends IOException {
    private static final long serialVersionUID = 1;

    Damage(String what) {
        this(what, null);
    }

    Damage(String what, @Nullable Throwable cause) {
        super("the Parquet file is damaged: " + what, cause);
    }
}
