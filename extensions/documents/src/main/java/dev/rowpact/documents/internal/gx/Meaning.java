package dev.rowpact.documents.internal.gx;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import java.util.List;
import java.util.function.Function;

/** What an expectation's own arguments come to: our name for the rule, what it demands, and how it is judged on its columns. */
record Meaning(
        String name,
        String description,
        List<String> columns,
        ResultShape shape,
        Function<List<BoundColumn>, Judge> judge) {}
