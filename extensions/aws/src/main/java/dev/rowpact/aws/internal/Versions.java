package dev.rowpact.aws.internal;

import dev.rowpact.pipeline.internal.storage.Digests;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;

/** An object's version is its ETag, which stands for its bytes, with its time and its version id, which tell arrivals apart. */
final class Versions {
    private Versions() {}

    static String of(HeadObjectResponse object) {
        return of(object.eTag(), object.lastModified(), object.versionId());
    }

    static String of(GetObjectResponse object) {
        return of(object.eTag(), object.lastModified(), object.versionId());
    }

    /**
     * Times are in whole seconds, so without version ids the same bytes could come again with the same version. They cannot once the
     * server's clock has left the object's second, and this waits for that.
     */
    static void awaitUnique(HeadObjectResponse object) throws InterruptedIOException {
        if (!idOf(object.versionId()).isEmpty() || object.lastModified() == null) {
            return;
        }
        Instant now = object.sdkHttpResponse()
                .firstMatchingHeader("Date")
                .map(Versions::timeOf)
                .orElseGet(Instant::now);
        if (now.getEpochSecond() <= object.lastModified().getEpochSecond()) {
            Pauses.take(Duration.ofSeconds(1));
        }
    }

    private static Instant timeOf(String header) {
        try {
            return DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from);
        } catch (DateTimeParseException e) {
            return Instant.now();
        }
    }

    private static String of(@Nullable String eTag, @Nullable Instant written, @Nullable String id) {
        return Digests.brief(eTag + " " + written + " " + idOf(id));
    }

    /** An object from before its bucket had versions gets the id "null" then, and is still the same. */
    private static String idOf(@Nullable String id) {
        return id == null || id.equals("null") ? "" : id;
    }
}
