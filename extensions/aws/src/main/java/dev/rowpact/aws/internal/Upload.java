package dev.rowpact.aws.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.model.CompletedPart;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;
import software.amazon.awssdk.utils.Md5Utils;

/** Writes an object unless its key is taken, and holds one part in memory. Nothing shows before {@link #finish}. */
final class Upload {
    /** The metadata by which an upload knows its own object, when a request took effect and its answer was lost. */
    private static final String MARK = "rowpact-upload";

    static final int FIRST_PART_BYTES = 8 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int ATTEMPTS = 4;
    private static final String BYTES = "application/octet-stream";

    private final Connection connection;
    private final Address object;
    private final Map<String, String> mark = Map.of(MARK, UUID.randomUUID().toString());
    private final List<CompletedPart> parts = new ArrayList<>();
    private byte[] buffer = new byte[1 << 12];
    private int filled;
    private @Nullable String id;

    Upload(Connection connection, Address object) {
        this.connection = connection;
        this.object = object;
    }

    boolean made(HeadObjectResponse found) {
        return found.metadata().entrySet().containsAll(mark.entrySet());
    }

    boolean isInParts() {
        return id != null;
    }

    OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
                Objects.checkFromIndexSize(start, length, bytes.length);
                for (int done = 0; done < length; ) {
                    done += take(bytes, start + done, length - done);
                }
            }
        };
    }

    /** Sends what is held as a part. */
    void sendPart() throws IOException {
        if (parts.size() == MOST_PARTS) {
            throw Failures.at(object.toString(), "too large to upload in 10,000 parts");
        }
        if (id == null) {
            id = connection
                    .call(
                            object,
                            s3 -> s3.createMultipartUpload(start -> start.bucket(object.bucket())
                                    .key(object.key())
                                    .contentType(BYTES)
                                    .metadata(mark)))
                    .uploadId();
        }
        int number = parts.size() + 1;
        String md5 = Md5Utils.md5AsBase64(held());
        String eTag = connection
                .call(
                        object,
                        s3 -> s3.uploadPart(
                                part -> part.bucket(object.bucket())
                                        .key(object.key())
                                        .uploadId(id)
                                        .partNumber(number)
                                        .contentMD5(md5),
                                body()))
                .eTag();
        parts.add(CompletedPart.builder().partNumber(number).eTag(eTag).build());
        filled = 0;
    }

    /** Throws a {@link Refusal} if the key is taken. */
    void finish() throws IOException {
        if (id == null) {
            put();
            return;
        }
        if (filled > 0) {
            sendPart();
        }
        connection.call(
                object,
                s3 -> s3.completeMultipartUpload(end -> end.bucket(object.bucket())
                        .key(object.key())
                        .uploadId(id)
                        .ifNoneMatch("*")
                        .multipartUpload(all -> all.parts(parts))));
        id = null;
    }

    /** Removes the parts of an upload that was not finished. */
    void abandon() {
        if (id != null) {
            // An interrupted thread could make no request.
            boolean interrupted = Thread.interrupted();
            Leftovers.abort(connection, object, id);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private int take(byte[] bytes, int start, int length) throws IOException {
        if (filled == partBytes()) {
            sendPart();
        }
        int count = Math.min(length, partBytes() - filled);
        if (filled + count > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(partBytes(), Math.max(filled + count, 2 * buffer.length)));
        }
        System.arraycopy(bytes, start, buffer, filled, count);
        filled += count;
        return count;
    }

    /** Parts grow, so that the 10,000 of them hold 429 GiB. */
    private int partBytes() {
        return FIRST_PART_BYTES * (1 + parts.size() / 1000);
    }

    private void put() throws IOException {
        String md5 = Md5Utils.md5AsBase64(held());
        for (int attempt = 1; ; attempt++) {
            try {
                connection.call(
                        object,
                        s3 -> s3.putObject(
                                put -> put.bucket(object.bucket())
                                        .key(object.key())
                                        .ifNoneMatch("*")
                                        .contentMD5(md5)
                                        .metadata(mark),
                                body()));
                return;
            } catch (Refusal e) {
                // S3 asks for another try when two requests for one key meet.
                if (e.status != Refusal.CONFLICT || attempt == ATTEMPTS) {
                    throw e;
                }
                Pauses.backOff(attempt);
            }
        }
    }

    private InputStream held() {
        return new ByteArrayInputStream(buffer, 0, filled);
    }

    private RequestBody body() {
        return RequestBody.fromContentProvider(this::held, filled, BYTES);
    }
}
