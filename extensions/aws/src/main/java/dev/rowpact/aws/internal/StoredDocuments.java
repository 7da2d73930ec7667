package dev.rowpact.aws.internal;

import dev.rowpact.Contract;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.documents.Documents;
import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Configs and contracts that may lie in S3, for loaders that read files. */
public final class StoredDocuments {
    private StoredDocuments() {}

    /** Where the config is in S3, a relative name starts in its folder. */
    public static Contract<?> contract(String name, String config) {
        boolean isBeside = Storages.isS3(config) && !Storages.isS3(name) && !name.startsWith("/");
        return read(
                isBeside ? config.substring(0, config.lastIndexOf('/') + 1) + name.replaceFirst("^\\./", "") : name,
                Documents::load);
    }

    public static <R> R read(String location, Function<Path, R> loader) {
        if (!Storages.isS3(location)) {
            return loader.apply(Path.of(location));
        }
        Address address = Address.ofObject(location);
        try (InputStream in = new Download(Connection.USUAL, address, null)) {
            Path folder = Files.createTempDirectory("rowpact");
            // Its name tells its format, and may be the contract's.
            Path copy = folder.resolve(location.substring(location.lastIndexOf('/') + 1));
            try {
                Files.copy(in, copy);
                return loader.apply(copy);
            } catch (DocumentException e) {
                throw new DocumentException(e.problems().stream()
                        .map(line -> line.replace(copy.toString(), location))
                        .toList());
            } finally {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
