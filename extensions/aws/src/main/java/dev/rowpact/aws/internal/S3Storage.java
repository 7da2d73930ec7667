package dev.rowpact.aws.internal;

import dev.rowpact.aws.internal.Conditions.Condition;
import dev.rowpact.pipeline.internal.storage.Storage;
import dev.rowpact.spi.Content;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;

/** The objects below a prefix. Conditional requests make its steps atomic. */
final class S3Storage implements Storage {
    private final Connection connection;
    private final Address base;
    private volatile boolean bucketExists;

    S3Storage(Connection connection, Address base) {
        this.connection = connection;
        this.base = base;
    }

    @Override
    public String location(String path) {
        return base.plus(path).toString();
    }

    @Override
    public List<Listed> list(String folder) throws IOException {
        return list(folder.isEmpty() ? "" : folder + "/", true);
    }

    @Override
    public List<Listed> listStartingWith(String start) throws IOException {
        return list(start, false);
    }

    @Override
    public String version(String path) throws IOException {
        HeadObjectResponse found = head(place(path));
        if (found == null) {
            throw new NoSuchFileException(location(path));
        }
        Versions.awaitUnique(found);
        return Versions.of(found);
    }

    @Override
    public InputStream open(String path) throws IOException {
        return new Download(connection, place(path), null).started();
    }

    @Override
    public InputStream open(String path, String version) throws IOException {
        return new Download(connection, place(path), version).started();
    }

    @Override
    public boolean exists(String path) throws IOException {
        return head(place(path)) != null;
    }

    @Override
    public boolean create(String path, Content content) throws IOException {
        Address object = place(path);
        Upload upload = new Upload(connection, object);
        boolean inParts = false;
        boolean created = true;
        try {
            content.writeTo(upload.stream());
            inParts = upload.isInParts();
            connection.conditions.require(inParts ? Condition.PARTS : Condition.PUT, base);
            upload.finish();
        } catch (Refusal e) {
            // Whoever finishes first aborts the other uploads of the key.
            boolean isAboutTheKey = e.status == Refusal.CONDITION_FAILED
                    || e.status == Refusal.CONFLICT
                    || e.code.equals("NoSuchUpload");
            HeadObjectResponse there = isAboutTheKey ? head(object) : null;
            if (there == null && e.status != Refusal.CONDITION_FAILED) {
                throw e;
            }
            created = there != null && upload.made(there);
        } finally {
            upload.abandon();
        }
        if (inParts) {
            Leftovers.abortAllOf(connection, object);
        }
        return created;
    }

    @Override
    public void delete(String path) throws IOException {
        delete(connection, place(path), null);
    }

    /** A delete can be made to depend on the bytes alone, so the rest of the version is compared just before it. */
    @Override
    public boolean remove(String path, String version, Removal told) throws IOException {
        Address object = place(path);
        connection.conditions.require(Condition.DELETE, base);
        HeadObjectResponse found = head(object);
        if (found == null || !Versions.of(found).equals(version)) {
            return false;
        }
        try {
            delete(connection, object, found.eTag());
        } catch (Refusal e) {
            if (e.status != Refusal.CONDITION_FAILED && e.status != Refusal.CONFLICT) {
                throw e;
            }
            // Another run's delete, or our own whose answer was lost, is refused like a change.
            HeadObjectResponse now = head(object);
            if (now != null && Versions.of(now).equals(version)) {
                throw e;
            } else if (now != null) {
                return false;
            }
        }
        told.of(path, version);
        return true;
    }

    /** A removal is one request, so none is ever half done. */
    @Override
    public void resumeRemovals(Predicate<String> paths, Removal told) {}

    @Override
    public void tidy() throws IOException {
        // A watch or a Lambda function makes many runs, and leftovers take a day to grow old.
        Instant now = Instant.now();
        Instant hour = now.truncatedTo(ChronoUnit.HOURS);
        if (!hour.equals(connection.tidied.put(base, hour))) {
            Leftovers.removeOld(connection, base, now);
        }
    }

    /** With an ETag, only if the object has it. One that is gone already is no failure. */
    static void delete(Connection connection, Address object, @Nullable String eTag) throws IOException {
        try {
            connection.call(
                    object,
                    s3 -> s3.deleteObject(delete ->
                            delete.bucket(object.bucket()).key(object.key()).ifMatch(eTag)));
        } catch (Refusal e) {
            if (!e.isNoSuchKey()) {
                throw e;
            }
        }
    }

    private List<Listed> list(String start, boolean deep) throws IOException {
        List<Listed> files = Listing.files(connection, base, start, deep);
        bucketExists = true;
        return files;
    }

    private Address place(String path) throws IOException {
        String problem = Listing.problem(path);
        if (problem != null) {
            throw Failures.at(location(path), problem);
        }
        return base.plus(path);
    }

    private @Nullable HeadObjectResponse head(Address object) throws IOException {
        try {
            return connection.call(
                    object,
                    s3 -> s3.headObject(head -> head.bucket(object.bucket()).key(object.key())));
        } catch (Refusal e) {
            // The answer to HEAD has no body, so it takes a listing to tell a wrong bucket or credential from a file
            // that has left.
            if (!bucketExists) {
                connection.call(
                        base,
                        s3 -> s3.listObjectsV2(list ->
                                list.bucket(base.bucket()).prefix(object.key()).maxKeys(1)));
                bucketExists = true;
            }
            if (e.status != Refusal.NOT_FOUND) {
                throw e;
            }
            return null;
        }
    }
}
