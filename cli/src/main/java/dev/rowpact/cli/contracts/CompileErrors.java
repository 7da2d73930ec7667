package dev.rowpact.cli.contracts;

import java.io.IOException;

/** A contract does not compile. The message is what javac printed. */
public final class CompileErrors extends IOException {
    private static final long serialVersionUID = 1;

    CompileErrors(String printed) {
        super(printed);
    }
}
