package dev.rowpact.benchmarks.measure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task repeated in a JVM of its own, so that no contender's profile or garbage slows another. */
public final class WarmJvm implements Contender {
    private static final int LEAST_WARM_UP_RUNS = 2;
    private static final double LEAST_WARM_UP_SECONDS = 3;
    private static final int MOST_WARM_UP_RUNS = 10;

    private final String name;
    private final List<Long> expected;
    private final List<String> command;
    private @Nullable Process process;

    private WarmJvm(String name, List<Long> expected, List<String> command) {
        this.name = name;
        this.expected = expected;
        this.command = command;
    }

    /** The arguments reach the task's constructor as text. */
    public static Contender of(
            String name,
            List<Long> expected,
            List<String> jvmOptions,
            Class<? extends Task> task,
            Object... arguments) {
        return new WarmJvm(name, expected, TaskMain.command("repeat", jvmOptions, task, arguments));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Long> expected() {
        return expected;
    }

    @Override
    public void warmUp() throws IOException {
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double seconds = 0;
        for (int runs = 0;
                runs < LEAST_WARM_UP_RUNS || (seconds < LEAST_WARM_UP_SECONDS && runs < MOST_WARM_UP_RUNS);
                runs++) {
            seconds += run().seconds();
        }
    }

    @Override
    public Sample run() throws IOException {
        Process running = requireNonNull(process);
        running.getOutputStream().write('\n');
        running.getOutputStream().flush();
        String answer = running.inputReader(UTF_8).readLine();
        if (answer == null) {
            throw new IOException(name + " ended without an answer");
        }
        return TaskMain.parse(answer);
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().join();
        }
    }
}
