package dev.rowpact.aws.internal;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import software.amazon.awssdk.core.sync.RequestBody;

/**
 * Tries whether a server honours the conditions that a pipeline stands on, since some that speak S3's protocol ignore them. Each is
 * tried once, on an empty object that is then removed. Amazon documents them, and is not tried.
 */
final class Conditions {
    static final String TRIALS = ".rowpact-trials/";

    enum Condition {
        PUT("If-None-Match on a write, so a file could be delivered twice"),
        PARTS("If-None-Match on a multipart upload, so a file could be delivered twice"),
        DELETE("If-Match on a delete, so a new arrival could be lost; do without remove-tables-on-pass");

        private final String lack;

        Condition(String lack) {
            this.lack = lack;
        }
    }

    private interface Request {
        void make() throws IOException;
    }

    private final Connection connection;
    private final Map<Condition, Boolean> honoured = new EnumMap<>(Condition.class);

    Conditions(Connection connection) {
        this.connection = connection;
    }

    synchronized void require(Condition needed, Address folder) throws IOException {
        if (connection.isAmazon(folder)) {
            return;
        }
        if (!honoured.containsKey(needed)) {
            tryAll(folder.plus(TRIALS + UUID.randomUUID()), needed);
        }
        if (!honoured.getOrDefault(needed, false)) {
            throw Failures.at(folder.toString(), "the server does not honour " + needed.lack);
        }
    }

    /** A run's first write is mostly to its log folder. All are tried then, so that nothing strange shows in land or pass. */
    private void tryAll(Address object, Condition needed) throws IOException {
        connection.call(
                object, s3 -> s3.putObject(put -> put.bucket(object.bucket()).key(object.key()), RequestBody.empty()));
        try {
            for (Condition condition : Condition.values()) {
                try {
                    honoured.put(condition, isRefused(() -> breach(condition, object)));
                } catch (Refusal tellsNothing) {
                    if (condition == needed) {
                        throw tellsNothing;
                    }
                }
            }
        } finally {
            Leftovers.delete(connection, object);
        }
    }

    private void breach(Condition condition, Address existing) throws IOException {
        if (condition == Condition.DELETE) {
            S3Storage.delete(connection, existing, '"' + "0".repeat(32) + '"');
            return;
        }
        Upload second = new Upload(connection, existing);
        try {
            if (condition == Condition.PARTS) {
                second.sendPart();
            }
            second.finish();
        } finally {
            second.abandon();
        }
    }

    private static boolean isRefused(Request request) throws IOException {
        try {
            request.make();
            return false;
        } catch (Refusal e) {
            if (e.status != Refusal.CONDITION_FAILED && e.status != Refusal.NOT_IMPLEMENTED) {
                throw e;
            }
            return e.status == Refusal.CONDITION_FAILED;
        }
    }
}
