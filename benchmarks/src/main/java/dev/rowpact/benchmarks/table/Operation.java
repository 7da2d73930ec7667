package dev.rowpact.benchmarks.table;

/** What is timed. Each gives the size of its result and two sums over it. */
enum Operation {
    FILTER("Filter %s rows on two columns"),
    GROUP("Group %s rows by text, with two sums"),
    JOIN("Join %s rows to 900, into a checked table");

    final String label;

    Operation(String label) {
        this.label = label;
    }
}
