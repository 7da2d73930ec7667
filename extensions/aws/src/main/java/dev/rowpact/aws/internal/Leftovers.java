package dev.rowpact.aws.internal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import software.amazon.awssdk.services.s3.model.MultipartUpload;
import software.amazon.awssdk.services.s3.model.S3Object;

/** Removes what killed processes left. It harms nothing but the bill, so a server that refuses to remove it stops no run. */
final class Leftovers {
    private static final Duration LONGEST_UPLOAD = Duration.ofDays(1);

    /** An upload does not show who began it, and others may write to the same bucket, so only a pipeline's names count. */
    private static final Pattern OURS =
            Pattern.compile("\\.rowpact.*|.*/[^/]*-\\d+-\\d{10}(\\.[^/]*)?", Pattern.DOTALL);

    private Leftovers() {}

    static void abort(Connection connection, Address object, String id) {
        try {
            connection.call(
                    object,
                    s3 -> s3.abortMultipartUpload(abort ->
                            abort.bucket(object.bucket()).key(object.key()).uploadId(id)));
        } catch (IOException e) {
            // It is gone, or a later run finds it.
        }
    }

    /** For an object that exists, whose other uploads can no longer succeed. */
    static void abortAllOf(Connection connection, Address object) {
        abortWhere(connection, object, upload -> upload.key().equals(object.key()));
    }

    static void removeOld(Connection connection, Address folder, Instant now) throws IOException {
        Instant longAgo = now.minus(LONGEST_UPLOAD);
        abortWhere(
                connection,
                folder,
                upload -> upload.initiated() != null
                        && upload.initiated().isBefore(longAgo)
                        && upload.key().startsWith(folder.key())
                        && OURS.matcher(upload.key().substring(folder.key().length()))
                                .matches());
        if (!connection.isAmazon(folder)) {
            for (S3Object trial : Listing.objects(connection, folder.plus(Conditions.TRIALS), false)) {
                if (trial.lastModified().isBefore(longAgo)) {
                    delete(connection, new Address(folder.bucket(), trial.key()));
                }
            }
        }
    }

    static void delete(Connection connection, Address object) {
        try {
            S3Storage.delete(connection, object, null);
        } catch (IOException e) {
            // A later run finds it.
        }
    }

    private static void abortWhere(Connection connection, Address start, Predicate<MultipartUpload> isLeft) {
        try {
            connection
                    .call(
                            start,
                            s3 -> s3
                                    .listMultipartUploadsPaginator(
                                            list -> list.bucket(start.bucket()).prefix(start.key()))
                                    .uploads()
                                    .stream()
                                    .filter(isLeft)
                                    .toList())
                    .forEach(upload -> abort(connection, new Address(start.bucket(), upload.key()), upload.uploadId()));
        } catch (IOException e) {
            // Listing uploads takes a permission of its own, which a role for data_linter need not have.
        }
    }
}
