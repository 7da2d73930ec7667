package dev.rowpact.cli;

import static java.util.stream.Collectors.joining;

import dev.rowpact.cli.contracts.CompileErrors;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.LandingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;

/** Words whatever stopped a command as one message, with no stack trace unless one was asked for. */
final class FailureMessages {
    private static final int LONGEST_LINE = 2000;

    private FailureMessages() {}

    static String explain(Throwable failure) {
        if (failure instanceof CompileErrors) {
            return printableLines(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof DocumentException refused) {
            return printableLines(String.valueOf(refused.getMessage()));
        }
        if (failure instanceof LandingException stopped) {
            return printableLines(String.valueOf(stopped.getMessage()).replaceAll("(?m)^", "rowpact: "));
        }
        if (failure instanceof Rethrown rethrown) {
            return "rowpact: the contract's code threw " + printableLines(rethrown.stackTrace());
        }
        return "rowpact: " + Words.printable(reason(failure));
    }

    private static String printableLines(String text) {
        return text.lines()
                .map(line -> Words.printable(Words.shortened(line.replace("\t", "    "), LONGEST_LINE)))
                .collect(joining("\n"));
    }

    private static String reason(Throwable failure) {
        if (failure instanceof CommandLine.ParameterException
                && failure.getCause() instanceof IllegalArgumentException refused) {
            return reason(refused);
        }
        if (failure instanceof CommandLine.ParameterException usage) {
            List<String> near = usage instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? unmatched.getSuggestions()
                    : List.of();
            return complaint(usage) + (near.isEmpty() ? "" : ". Did you mean " + String.join(" or ", near) + "?")
                    + " (see " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, for instance with JAVA_OPTS=-Xmx4g";
        }
        if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
            return reason(failure.getCause());
        }
        boolean worded = failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof IllegalArgumentException
                || failure instanceof IllegalStateException;
        return worded && failure.getMessage() != null ? failure.getMessage() : Words.describe(failure);
    }

    private static String complaint(CommandLine.ParameterException usage) {
        return usage instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.isUnknownOption()
                        && !unmatched.getUnmatched().isEmpty()
                        && usage.getCommandLine().getParent() == null
                ? Words.quoted(unmatched.getUnmatched().get(0)) + " is no command"
                : String.valueOf(usage.getMessage());
    }
}
