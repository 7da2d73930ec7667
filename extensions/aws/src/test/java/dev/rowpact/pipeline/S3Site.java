package dev.rowpact.pipeline;

import dev.rowpact.aws.S3Proxy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A site with land in one bucket, and the other folders in a second. */
final class S3Site extends Site {
    private final String land;
    private final String rest = S3Proxy.newBucket();

    /** Without versions, a run waits a second for a file that has just come. */
    S3Site(Path root, boolean versioned) throws IOException {
        super(root);
        land = versioned ? S3Proxy.newVersionedBucket() : S3Proxy.newBucket();
    }

    @Override
    String location(String path) {
        return "s3://" + bucket(path) + "/" + path;
    }

    @Override
    List<String> paths(String folder) {
        return folder.isEmpty()
                ? Stream.of(land, rest)
                        .flatMap(bucket -> S3Proxy.keys(bucket, "").stream())
                        .toList()
                : S3Proxy.keys(bucket(folder), folder + "/");
    }

    @Override
    InputStream open(String location) {
        String[] parts = location.split("/", 4);
        return new ByteArrayInputStream(S3Proxy.get(parts[2], parts[3]));
    }

    @Override
    void write(String path, String content) {
        S3Proxy.put(bucket(path), path, content);
    }

    @Override
    void delete(String path) {
        S3Proxy.CLIENT.deleteObject(delete -> delete.bucket(bucket(path)).key(path));
    }

    /** S3 sets the time, so this arrives within the same second as the one before, if a run lets it. */
    @Override
    void arriveBackdated(String path, String content) throws IOException {
        arrive(path, content);
    }

    @Override
    List<String> javaOptions() {
        return S3Proxy.javaOptions();
    }

    private String bucket(String path) {
        return path.startsWith("land") ? land : rest;
    }
}
