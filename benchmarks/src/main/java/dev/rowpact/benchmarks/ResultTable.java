package dev.rowpact.benchmarks;

import dev.rowpact.benchmarks.measure.Result;
import java.io.PrintStream;

/** Prints results as a Markdown table, each as soon as it is known. */
final class ResultTable {
    private final PrintStream out;

    ResultTable(PrintStream out) {
        this.out = out;
        line("Work", "Rowpact", "Peer", "Ratio", "Target", "Result");
        out.println("|---|---|---|---|---|---|");
    }

    void add(Result result) {
        line(result.work(), result.ours(), result.peer(), result.ratio(), result.target(), result.verdict());
    }

    private void line(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }
}
