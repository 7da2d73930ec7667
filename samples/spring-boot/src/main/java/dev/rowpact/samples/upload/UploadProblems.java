package dev.rowpact.samples.upload;

import dev.rowpact.InvalidDataException;
import dev.rowpact.SourceException;
import dev.rowpact.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Tells the sender why a file was refused. */
@RestControllerAdvice
class UploadProblems {
    record Entry(
            @Nullable Long row,
            @Nullable String column,
            String rule,
            @Nullable String value,
            String message) {
        static Entry of(Violation violation) {
            return new Entry(
                    violation.row(), violation.column(), violation.rule(), violation.value(), violation.message());
        }
    }

    @ExceptionHandler
    ProblemDetail invalid(InvalidDataException invalid) {
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, "The file breaks its contract");
        problem.setProperty(
                "violations",
                invalid.report().violations().stream().map(Entry::of).toList());
        return problem;
    }

    @ExceptionHandler
    ProblemDetail unreadable(SourceException unreadable) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, unreadable.getMessage());
    }
}
