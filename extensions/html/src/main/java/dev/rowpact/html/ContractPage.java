package dev.rowpact.html;

import dev.rowpact.Contract;
import dev.rowpact.html.internal.Pages;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Documents a contract's columns and rules as one HTML page, which is self-contained as an {@link HtmlReport} is. */
public final class ContractPage {
    private ContractPage() {}

    /** Writes the page, and leaves the writer open. */
    public static void write(Contract<?> contract, Writer out) throws IOException {
        out.write(Pages.of(contract));
    }

    /** Writes the page to a file, replacing any that is there. */
    public static void write(Contract<?> contract, Path file) throws IOException {
        Files.writeString(file, Pages.of(contract));
    }
}
