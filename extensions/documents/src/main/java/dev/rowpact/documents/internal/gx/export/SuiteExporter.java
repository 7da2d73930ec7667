package dev.rowpact.documents.internal.gx.export;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.gx.ExpectationRule;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.NestedType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a suite of Great Expectations 1.x, for a table that pandas reads. */
public final class SuiteExporter implements Exporter {
    @Override
    public String write(Schema schema, Omissions omissions) {
        ContractSpec spec = schema.spec();
        List<Map<String, @Nullable Object>> expectations = new ArrayList<>();
        ColumnExport.of(schema, omissions).forEach(expected -> expectations.add(expected.toJson()));
        List<BoundRule> rules = schema.rules().stream()
                .filter(rule -> rule.declared() != null)
                .sorted(Comparator.comparingInt(SuiteExporter::position))
                .toList();
        for (BoundRule rule : rules) {
            try {
                if (requireNonNull(rule.declared()).definition() instanceof ExpectationRule loaded) {
                    expectations.add(LoadedExpectations.inNewForm(loaded, why -> omissions.add(rule, why)));
                } else {
                    expectations.addAll(translate(rule, omissions));
                }
            } catch (Inexpressible e) {
                omissions.add(rule, "left out, since " + e.getMessage());
            }
        }
        Map<String, @Nullable Object> suite = new LinkedHashMap<>();
        suite.put("name", spec.name());
        suite.put("expectations", expectations);
        suite.put("meta", meta(spec));
        if (!spec.description().isEmpty()) {
            suite.put("notes", spec.description());
        }
        return JsonText.of(suite);
    }

    private static int position(BoundRule rule) {
        return Integer.parseInt(
                requireNonNull(rule.declared()).definition().details().getOrDefault(ExpectationRule.POSITION, "0"));
    }

    private static Map<Object, @Nullable Object> meta(ContractSpec spec) {
        Map<Object, @Nullable Object> meta = new LinkedHashMap<>();
        if (spec.document() != null && spec.document().properties().get("meta") instanceof Map<?, ?> own) {
            meta.putAll(own);
            meta.remove("great_expectations_version");
        }
        if (!spec.version().isEmpty()) {
            meta.put("version", spec.version());
        }
        return meta;
    }

    private static List<Map<String, @Nullable Object>> translate(BoundRule rule, Omissions omissions)
            throws Inexpressible {
        if (rule.condition() != null) {
            throw new Inexpressible("its condition cannot be written for pandas");
        }
        for (BoundColumn column : rule.judge().columns()) {
            if (column.type() instanceof NestedType
                    && !(rule.judge() instanceof Presence
                            && column.spec().reading().gathering() == null)) {
                throw new Inexpressible("expectations do not look into nested data");
            }
            if (column.spec().mayBeAbsent()) {
                throw new Inexpressible(
                        "an expectation fails on a column that is absent, and " + column.name() + " may be");
            }
        }
        List<String> caveats = new ArrayList<>();
        List<Expected> parts = new RuleExport(rule, caveats).expectations();
        RuleInfo info = rule.info();
        BigDecimal mostly = BigDecimal.valueOf(info.mostly())
                .setScale(2, RoundingMode.CEILING)
                .stripTrailingZeros();
        if (info.mostly() < 1
                && (parts.size() > 1 || !parts.get(0).type().matches("expect_(column_(pair_)?value|compound).*"))) {
            throw new Inexpressible("mostly would not count the same cells");
        }
        if (mostly.doubleValue() != info.mostly()) {
            caveats.add("mostly is rounded up to " + mostly + ", as it must be a whole percentage");
        }
        caveats.forEach(why -> omissions.add(rule, why));
        List<Map<String, @Nullable Object>> written = new ArrayList<>();
        for (Expected part : parts) {
            Map<String, @Nullable Object> json =
                    part.with("mostly", info.mostly() < 1 ? mostly : null).toJson();
            json.put("meta", info.meta());
            if (!info.isError()) {
                json.put("severity", "warning");
            }
            written.add(json);
        }
        return written;
    }
}
