package dev.rowpact.documents.internal.frictionless;

import static dev.rowpact.documents.internal.frictionless.Tables.csv;
import static dev.rowpact.documents.internal.frictionless.Tables.exported;
import static dev.rowpact.documents.internal.frictionless.Tables.said;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.Row;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CheckRule;
import dev.rowpact.spi.rules.UsersTableRule;
import dev.rowpact.spi.rules.UsersValueRule;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class RoundTripTest {
    /** These are code, and {@code ExportTest} has them. */
    private static final Set<Class<?>> CODE = Set.of(CheckRule.class, UsersValueRule.class, UsersTableRule.class);

    @Test
    void everyRuleSurvivesWithItsIdAndItsReport() throws Exception {
        ValidationOptions options = ValidationOptions.defaults()
                .withClock(Clock.fixed(Instant.parse("2025-01-01T00:00:00Z"), ZoneOffset.UTC))
                .withVocabulary("terms", Vocabulary.of("ab"));
        RandomContracts contracts = new RandomContracts(8);
        Set<Class<?>> covered = new HashSet<>(CODE);
        for (int round = 0; round < 40; round++) {
            Contract<Row> contract = contracts.next();
            Export export = Export.of(contract, ExportTarget.TABLE_SCHEMA);
            Contract<Row> back = Documents.parse(export.text());
            String data = contracts.data();

            assertThat(export.omissions()).isEmpty();
            assertThat(parts(back)).isEqualTo(parts(contract));
            assertThat(said(back, csv(data), options)).isEqualTo(said(contract, csv(data), options));
            assertThat(exported(back)).isEqualTo(export.text());
            Bridge.get().schema(contract).rules().stream()
                    .map(BoundRule::declared)
                    .filter(Objects::nonNull)
                    .forEach(rule -> covered.add(rule.definition().getClass()));
        }
        assertThat(covered).containsExactlyInAnyOrderElementsOf(allRules());
    }

    private static List<Object> parts(Contract<?> contract) {
        Schema schema = Bridge.get().schema(contract);
        List<Object> parts = new ArrayList<>(List.of(
                schema.spec().record(),
                schema.spec().version(),
                schema.spec().layout(),
                schema.spec().rules()));
        for (ColumnSpec column : schema.spec().columns()) {
            parts.add(List.of(
                    column.component(),
                    column.name(),
                    column.description(),
                    column.javaType(),
                    column.reading(),
                    column.rules()));
        }
        return parts;
    }

    private static List<Class<?>> allRules() throws Exception {
        Path runtime = Path.of(BetweenRule.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Class<?>> rules = new ArrayList<>();
        try (ModuleReader module = ModuleFinder.of(runtime)
                        .find("dev.rowpact")
                        .orElseThrow()
                        .open();
                Stream<String> files = module.list()) {
            for (String file : files.filter(name -> name.matches("dev/rowpact/spi/rules/\\w+\\.class"))
                    .toList()) {
                rules.add(Class.forName(file.replace(".class", "").replace('/', '.')));
            }
        }
        return rules.stream().filter(RuleDefinition.class::isAssignableFrom).toList();
    }
}
