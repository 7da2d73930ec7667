package dev.rowpact.benchmarks.measure;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What contenders must agree on: the number of violations in each column, in the contract's order. */
public final class Counts {
    private Counts() {}

    public static List<Long> of(Contract<?> contract, Report report) {
        Map<String, Long> counts = zeros(contract);
        for (RuleResult result : report.rules()) {
            add(counts, String.valueOf(result.rule().column()), result.failed());
        }
        return List.copyOf(counts.values());
    }

    static List<Long> ofJsonReport(Contract<?> contract, String json) {
        Map<String, Long> counts = zeros(contract);
        try {
            for (JsonNode rule : new ObjectMapper().readTree(json).path("rules")) {
                add(counts, rule.path("column").asText(), rule.path("failed").asLong());
            }
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(counts.values());
    }

    static List<Long> parse(String spaced) {
        return Arrays.stream(spaced.strip().split(" ")).map(Long::valueOf).toList();
    }

    private static Map<String, Long> zeros(Contract<?> contract) {
        Map<String, Long> counts = new LinkedHashMap<>();
        contract.columns().forEach(column -> counts.put(column.name(), 0L));
        return counts;
    }

    /** A failure outside the columns, such as a malformed row, adds a count that nobody expects. */
    private static void add(Map<String, Long> counts, String column, long failed) {
        if (failed > 0) {
            counts.merge(column, failed, Long::sum);
        }
    }
}
