package dev.rowpact.pipeline;

import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.stream.Collectors;

/** The files in land are not what the config asks for, or a plan cannot be followed. Nothing has moved. */
public final class LandingException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    /** An exception with one line for each problem. */
    public LandingException(List<String> problems) {
        super(problems.stream().map(Words::printable).collect(Collectors.joining("\n")));
    }
}
