package dev.rowpact.samples;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.annotations.Severity;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A contract as one test for each rule. */
class OrderRulesTest {
    @TestFactory
    Stream<DynamicTest> theShippedOrdersKeepEachRule() {
        Report report = OrderContract.INSTANCE.validate(Source.of(Path.of("samples/data/shipped.csv")));
        return report.rules().stream()
                .map(result -> dynamicTest(result.rule().toString(), () -> {
                    assumeFalse(result.skipped());
                    assertTrue(
                            result.passed() || result.rule().severity() == Severity.WARNING,
                            () -> result + ", such as " + result.sampleValues());
                }));
    }
}
