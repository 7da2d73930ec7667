package dev.rowpact.aws.internal;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import javax.net.ssl.SSLException;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.core.exception.AbortedException;
import software.amazon.awssdk.core.exception.ApiCallAttemptTimeoutException;
import software.amazon.awssdk.core.exception.ApiCallTimeoutException;

/** Words the SDK's failures. Its own messages and a server's may quote a header or a credential, so none is kept, even as a cause. */
final class Failures {
    private Failures() {}

    static IOException of(String location, Exception failure) {
        if (failure instanceof AwsServiceException answer) {
            String given = answer.awsErrorDetails() == null
                    ? null
                    : answer.awsErrorDetails().errorCode();
            String code = given != null && given.matches("[\\w.]{1,64}") ? given : "";
            int status = statusOf(code, answer.statusCode());
            return new Refusal(location, refusal(status, code), status, code);
        }
        return at(location, reason(failure));
    }

    /** Callers name the location themselves or ask for it, as with a local file's failure. */
    static IOException at(String location, String reason) {
        return new FileSystemException(location, null, reason);
    }

    /** S3 answers 200 as it starts to join an upload's parts, and only the code tells of what it finds then. */
    private static int statusOf(String code, int sent) {
        return switch (code) {
            case "PreconditionFailed" -> Refusal.CONDITION_FAILED;
            case "ConditionalRequestConflict" -> Refusal.CONFLICT;
            default -> sent;
        };
    }

    private static String refusal(int status, String code) {
        String answer = code.isEmpty() ? "HTTP " + status : code;
        return switch (code) {
            case "NoSuchBucket" -> "no such bucket";
            case "NoSuchKey" -> "no such object";
            case "NotFound" -> "not found";
            case "InvalidObjectState" -> "the object is archived, and must be restored first";
            case "InvalidAccessKeyId", "InvalidClientTokenId", "InvalidToken", "SignatureDoesNotMatch" ->
                "the AWS credentials were not accepted: " + answer;
            case "ExpiredToken" -> "the AWS credentials have expired";
            case "RequestTimeTooSkewed" -> "this machine's clock is too far from the server's";
            default ->
                (status == Refusal.DENIED
                                ? "access denied: "
                                : status >= 500 ? "the server failed: " : "the server refused: ")
                        + answer;
        };
    }

    private static String reason(Exception failure) {
        Throwable last = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (message.startsWith("Unable to load credentials")) {
                return "found no AWS credentials; set AWS_PROFILE, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY";
            } else if (message.startsWith("Unable to load region")) {
                return "found no AWS region; set AWS_REGION";
            } else if (cause instanceof SocketTimeoutException
                    || cause instanceof ApiCallTimeoutException
                    || cause instanceof ApiCallAttemptTimeoutException) {
                return "the server did not answer in time";
            } else if (cause instanceof AbortedException) {
                return "interrupted";
            } else if (cause instanceof UnknownHostException) {
                return "unknown host " + message;
            } else if (cause instanceof SocketException
                    || cause instanceof SSLException
                    || cause instanceof EOFException) {
                return "the connection failed: " + message;
            } else if (message.contains("checksum")) {
                return "the bytes were damaged on the way";
            }
            last = cause;
        }
        return last instanceof IOException
                ? "the connection broke"
                : "the AWS SDK failed with " + last.getClass().getSimpleName()
                        + "; check the endpoint, the region and the credentials";
    }
}
