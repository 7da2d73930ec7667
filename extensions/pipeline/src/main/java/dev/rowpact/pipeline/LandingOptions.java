package dev.rowpact.pipeline;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.Documents;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.config.Surroundings;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How to run a pipeline, beyond what its config says. It is immutable. */
public final class LandingOptions {
    private static final LandingOptions DEFAULTS = new LandingOptions();

    private Function<String, Contract<?>> contracts = name -> Documents.load(Path.of(name));
    private ValidationOptions validation = ValidationOptions.defaults();
    private Map<String, AlertAction> actions = Map.of();
    private @Nullable ClassLoader loader;
    private Map<String, String> environment = System.getenv();
    private int threads = 1;

    private LandingOptions() {}

    /** One file at a time, with contracts that are documents. */
    public static LandingOptions defaults() {
        return DEFAULTS;
    }

    /** Says which contract a table's {@code contract} or {@code metadata} names. */
    public LandingOptions withContracts(Function<String, Contract<?>> byName) {
        return with(copy -> copy.contracts = requireNonNull(byName));
    }

    /** The options for validating each file, such as vocabularies. The config sets how many violations are kept. */
    public LandingOptions withValidation(ValidationOptions options) {
        return with(copy -> copy.validation = requireNonNull(options));
    }

    /** Works on so many files at once. */
    public LandingOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + count);
        }
        return with(copy -> copy.threads = count);
    }

    /** Supplies what the config's {@code action: NAME} stands for. Any other name is that of a class. */
    public LandingOptions withAction(String name, AlertAction action) {
        Map<String, AlertAction> all = new HashMap<>(actions);
        all.put(name, action);
        return with(copy -> copy.actions = Map.copyOf(all));
    }

    /** Sets where the classes of actions are. By default that is the thread's context class loader. */
    public LandingOptions withClassLoader(ClassLoader classes) {
        return with(copy -> copy.loader = requireNonNull(classes));
    }

    LandingOptions withEnvironment(Map<String, String> variables) {
        return with(copy -> copy.environment = variables);
    }

    int threads() {
        return threads;
    }

    Surroundings surroundings() {
        return new Surroundings(contracts, validation, this::action, environment);
    }

    private AlertAction action(String name) {
        AlertAction supplied = actions.get(name);
        try {
            return supplied != null
                    ? supplied
                    : Class.forName(
                                    name,
                                    false,
                                    loader != null
                                            ? loader
                                            : Thread.currentThread().getContextClassLoader())
                            .asSubclass(AlertAction.class)
                            .getConstructor()
                            .newInstance();
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(
                    "its constructor threw " + Words.describe(requireNonNull(e.getCause())), e);
        } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
            throw new IllegalArgumentException(
                    Words.quoted(name)
                            + " was not supplied, and is no public class on the class path that implements AlertAction and has a constructor without parameters",
                    e);
        }
    }

    private LandingOptions with(Consumer<LandingOptions> change) {
        LandingOptions copy = new LandingOptions();
        copy.contracts = contracts;
        copy.validation = validation;
        copy.actions = actions;
        copy.loader = loader;
        copy.environment = environment;
        copy.threads = threads;
        change.accept(copy);
        return copy;
    }
}
