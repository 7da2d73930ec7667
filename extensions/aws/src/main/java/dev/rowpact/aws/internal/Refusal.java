package dev.rowpact.aws.internal;

import java.nio.file.FileSystemException;

/** A server's no. */
final class Refusal extends FileSystemException {
    static final int DENIED = 403;
    static final int NOT_FOUND = 404;
    static final int CONFLICT = 409;
    static final int CONDITION_FAILED = 412;
    static final int NOT_IMPLEMENTED = 501;

    private static final long serialVersionUID = 1;

    final int status;
    /** Empty where the answer has no body, as that to HEAD. */
    final String code;

    Refusal(String location, String reason, int status, String code) {
        super(location, null, reason);
        this.status = status;
        this.code = code;
    }

    boolean isNoSuchKey() {
        return code.equals("NoSuchKey");
    }
}
