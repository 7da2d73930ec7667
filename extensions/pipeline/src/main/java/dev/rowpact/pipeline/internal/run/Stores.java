package dev.rowpact.pipeline.internal.run;

import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The storages of a pipeline's base paths. */
public record Stores(
        Storage land, @Nullable Storage pass, @Nullable Storage fail, Storage log) {
    public static Stores of(Config config, Function<String, Storage> open) {
        return new Stores(
                open.apply(config.land()),
                config.pass() == null ? null : open.apply(config.pass()),
                config.fail() == null ? null : open.apply(config.fail()),
                open.apply(config.log()));
    }

    /** Where a file is copied to, as users know it, or null. */
    public @Nullable String destination(Decision decision) {
        Storage side = side(decision);
        return side == null || decision.target() == null ? null : side.location(decision.target());
    }

    @Nullable
    Storage side(Decision decision) {
        return decision.passes() ? pass : fail;
    }

    void tidy() throws IOException {
        for (Storage written :
                Stream.of(pass, fail, log).filter(Objects::nonNull).toList()) {
            written.tidy();
        }
    }
}
