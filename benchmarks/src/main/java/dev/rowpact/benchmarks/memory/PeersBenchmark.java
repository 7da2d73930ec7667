package dev.rowpact.benchmarks.memory;

import io.avaje.validation.adapter.ValidationAdapter;
import io.avaje.validation.adapter.ValidationContext;
import io.avaje.validation.adapter.ValidationRequest;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** {@link RecordsBenchmark} for the other validators. */
@State(Scope.Benchmark)
public class PeersBenchmark {
    @Param("1000000")
    public int rows;

    @Param("10000")
    public int planted;

    private List<PeerPurchase> records = List.of();

    /** Avaje's generated adapter, looked up once and not for each record. */
    @State(Scope.Benchmark)
    public static class Avaje {
        final ValidationContext context =
                io.avaje.validation.Validator.builder().build().context();
        final ValidationAdapter<PeerPurchase> adapter = context.adapter(PeerPurchase.class);
    }

    /** Hibernate Validator, without the expression language in messages. */
    @State(Scope.Benchmark)
    public static class Hibernate {
        final Validator validator = Validation.byProvider(HibernateValidator.class)
                .configure()
                .messageInterpolator(new ParameterMessageInterpolator())
                .buildValidatorFactory()
                .getValidator();
    }

    @Setup
    public void makeRecords() {
        records = Purchases.of(rows, planted, PeerPurchase::of);
    }

    @Benchmark
    public long avaje(Avaje avaje) {
        long found = 0;
        for (PeerPurchase row : records) {
            ValidationRequest request = avaje.context.request(null, List.of());
            avaje.adapter.validate(row, request);
            found += request.violations().size();
        }
        return Planted.require(planted, found);
    }

    @Benchmark
    public long hibernate(Hibernate hibernate) {
        long found = 0;
        for (PeerPurchase row : records) {
            found += hibernate.validator.validate(row).size();
        }
        return Planted.require(planted, found);
    }
}
