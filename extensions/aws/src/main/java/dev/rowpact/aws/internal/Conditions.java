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

    synchronized void require(Condition condition, Address folder) throws IOException {
        if (connection.isAmazon(folder)) {
            return;
        }
        if (!honoured.containsKey(condition)) {
            tryOn(folder.plus(TRIALS + UUID.randomUUID()), condition == Condition.PARTS);
        }
        if (!honoured.getOrDefault(condition, false)) {
            throw Failures.at(folder.toString(), "the server does not honour " + condition.lack);
        }
    }

    /** A run writes to its log folder first. Deletes are tried then too, so that nothing has to be written to land. */
    private void tryOn(Address object, boolean inParts) throws IOException {
        connection.call(
                object, s3 -> s3.putObject(put -> put.bucket(object.bucket()).key(object.key()), RequestBody.empty()));
        Upload second = new Upload(connection, object);
        try {
            if (inParts) {
                second.sendPart();
                honoured.put(Condition.PARTS, isRefused(second::finish));
            } else {
                honoured.put(Condition.PUT, isRefused(second::finish));
                honoured.put(
                        Condition.DELETE,
                        isRefused(() -> S3Storage.delete(connection, object, "\"" + "0".repeat(32) + "\"")));
            }
        } finally {
            second.abandon();
            S3Storage.delete(connection, object, null);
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
