package dev.rowpact.internal.model;

import dev.rowpact.ReadOptions;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a contract has that was put together at run time, and so has no generated code.
 *
 * @param kind the standard that it was written in
 * @param dialect fills in what the reader's options leave open
 * @param keepsEmptyRows whether a row of empty cells is data, as it is to pandas, whatever the columns are
 * @param notes lines for every report, such as what loading skipped
 * @param properties descriptive and extension properties, as maps, lists and single values
 * @param columnProperties the same for columns, by their names
 * @param origin null for a contract that was built in code
 */
public record DocumentFacts(
        String kind,
        UnaryOperator<ReadOptions> dialect,
        boolean keepsEmptyRows,
        List<String> notes,
        Map<String, @Nullable Object> properties,
        Map<String, Map<String, @Nullable Object>> columnProperties,
        @Nullable ContractOrigin origin) {}
