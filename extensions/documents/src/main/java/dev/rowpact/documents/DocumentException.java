package dev.rowpact.documents;

import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.stream.Collectors;

/** A document, or a contract in a builder, cannot be used. The message has one line for each problem. */
public final class DocumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    /** An exception with these problems, each of which starts with its place. */
    public DocumentException(List<String> problems) {
        super(problems.stream().map(Words::printable).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(String[]::new);
    }

    /** All the problems, such as {@code schema.json:4: fields[0].constraints: "maximun" is not known here}. */
    public List<String> problems() {
        return List.of(problems);
    }
}
