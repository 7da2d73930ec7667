package dev.rowpact.pipeline.internal.storage;

import java.nio.file.Path;

/** Opens a base path as the kind of storage that it names. */
public final class Storages {
    private Storages() {}

    public static boolean isS3(String base) {
        return base.startsWith("s3://");
    }

    public static Storage open(String base) {
        return isS3(base) ? Aws.find().storage(base) : new Folder(Path.of(base));
    }
}
