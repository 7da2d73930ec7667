package dev.rowpact.aws.internal;

import static java.util.Objects.requireNonNull;

import dev.rowpact.pipeline.internal.storage.ChangedException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;

/**
 * The bytes of one version of an object: all of them, or a failure. Where the connection breaks, it asks for the rest. It checks what
 * each answer says it holds, so a server may ignore its conditions.
 */
public final class Download extends InputStream {
    private static final int ATTEMPTS = 4;
    private static final int PARTIAL = 206;

    private final Connection connection;
    private final Address object;
    private @Nullable String version;
    private @Nullable GetObjectResponse first;
    private @Nullable ResponseInputStream<GetObjectResponse> body;
    private @Nullable IOException failure;
    private long position;
    private boolean ended;

    /** Without a version, it takes the one that it finds. */
    public Download(Connection connection, Address object, @Nullable String version) {
        this.connection = connection;
        this.object = object;
        this.version = version;
    }

    /** Makes the first request now. */
    Download started() throws IOException {
        body = request();
        return this;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
        Objects.checkFromIndexSize(start, length, into.length);
        if (failure != null) {
            throw failure;
        }
        try {
            return length == 0 ? 0 : ended ? -1 : readOrResume(into, start, length);
        } catch (IOException | SdkException e) {
            failure = e instanceof IOException worded ? worded : Failures.of(object.toString(), e);
            throw failure;
        }
    }

    @Override
    public void close() {
        failure = Failures.at(object.toString(), "the download is closed");
        drop();
    }

    private int readOrResume(byte[] into, int start, int length) throws IOException {
        for (int attempt = 1; ; attempt++) {
            InputStream in = body != null ? body : requireNonNull(started().body);
            Long size = requireNonNull(first).contentLength();
            try {
                int count = in.read(into, start, length);
                // The JDK's client takes a connection that is closed early for the body's end.
                if (count < 0 && size != null && position < size) {
                    throw new EOFException("it ended after " + position + " of " + size + " bytes");
                }
                position += Math.max(count, 0);
                ended = count < 0;
                return count;
            } catch (IOException broken) {
                drop();
                if (attempt == ATTEMPTS || (size != null && position >= size)) {
                    throw Failures.of(object.toString(), broken);
                }
                Pauses.backOff(attempt);
            }
        }
    }

    private ResponseInputStream<GetObjectResponse> request() throws IOException {
        String eTag = first == null ? null : first.eTag();
        String range = position == 0 ? null : "bytes=" + position + "-";
        ResponseInputStream<GetObjectResponse> answer;
        try {
            answer = connection.call(
                    object,
                    s3 -> s3.getObject(get -> get.bucket(object.bucket())
                            .key(object.key())
                            .ifMatch(eTag)
                            .range(range)));
        } catch (Refusal e) {
            if (e.status == Refusal.CONDITION_FAILED) {
                throw new ChangedException(object.toString());
            }
            throw e.isNoSuchKey() ? new NoSuchFileException(object.toString(), null, e.getReason()) : e;
        }
        body = answer;
        try {
            accept(answer);
            return answer;
        } catch (IOException e) {
            drop();
            throw e;
        }
    }

    private void accept(ResponseInputStream<GetObjectResponse> answer) throws IOException {
        GetObjectResponse facts = answer.response();
        if (version != null && !version.equals(Versions.of(facts))) {
            throw new ChangedException(object.toString());
        }
        version = Versions.of(facts);
        first = first == null ? facts : first;
        if (facts.sdkHttpResponse().statusCode() != PARTIAL) {
            try {
                answer.skipNBytes(position);
            } catch (IOException broken) {
                throw Failures.of(object.toString(), broken);
            }
        } else if (!String.valueOf(facts.contentRange()).startsWith("bytes " + position + "-")) {
            throw Failures.at(object.toString(), "the server sent other bytes than were asked for");
        }
    }

    private void drop() {
        ResponseInputStream<GetObjectResponse> open = body;
        body = null;
        try (open) {
            if (open != null && !ended) {
                open.abort();
            }
        } catch (IOException | SdkException e) {
            // Nothing more is wanted of it.
        }
    }
}
