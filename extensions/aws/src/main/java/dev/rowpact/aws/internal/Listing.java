package dev.rowpact.aws.internal;

import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.model.EncodingType;
import software.amazon.awssdk.services.s3.model.S3Object;

/** Shows keys as the files of a folder. */
final class Listing {
    private Listing() {}

    /** Every page of them. Keys are asked for in URL encoding, since XML cannot hold every character. */
    static List<S3Object> objects(Connection connection, Address start, boolean deep) throws IOException {
        return connection.call(
                start,
                s3 -> s3
                        .listObjectsV2Paginator(list -> list.bucket(start.bucket())
                                .prefix(start.key())
                                .delimiter(deep ? null : "/")
                                .encodingType(EncodingType.URL))
                        .contents()
                        .stream()
                        .toList());
    }

    /** The files whose paths have a start. The folders in that start may be hidden ones. */
    static List<Storage.Listed> files(Connection connection, Address base, String start, boolean deep)
            throws IOException {
        int folder = base.key().length() + start.lastIndexOf('/') + 1;
        List<Storage.Listed> files = new ArrayList<>();
        for (S3Object object : objects(connection, base.plus(start), deep)) {
            // Consoles make such objects to show a folder.
            boolean isMarker = object.key().endsWith("/") && object.size() == 0;
            if (!isMarker && !Storage.isHidden(object.key().substring(folder))) {
                String path = object.key().substring(base.key().length());
                files.add(new Storage.Listed(
                        path, object.size(), object.eTag() + " " + object.lastModified(), problem(path)));
            }
        }
        files.sort(Comparator.comparing(Storage.Listed::path));
        return files;
    }

    /** Why a path can be no file's, or null. */
    static @Nullable String problem(String path) {
        if (Address.hasDots(path)) {
            return "has . or .. as a part of its key, which is not followed";
        }
        return path.isEmpty() || path.endsWith("/") ? "has a key that ends in a slash, so it has no name" : null;
    }
}
