package dev.rowpact.benchmarks.measure;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The other JVM's side of a {@link Task}. It answers with a line for each run: the nanoseconds, then the counts. */
public final class TaskMain {
    private TaskMain() {}

    /** Takes "once" or "repeat", the task's class, and its arguments. Each byte of input asks for a repeat. */
    public static void main(String[] args) throws Exception {
        PrintStream answers = System.out;
        System.setOut(System.err);
        Task task = Class.forName(args[1])
                .asSubclass(Task.class)
                .getConstructor(List.class)
                .newInstance(List.of(args).subList(2, args.length));
        if (args[0].equals("once")) {
            answer(task, answers);
        } else {
            while (System.in.read() >= 0) {
                answer(task, answers);
            }
        }
    }

    static List<String> command(String mode, List<String> jvmOptions, Class<? extends Task> task, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // The options come later, so that they can name another class path.
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(jvmOptions);
        command.addAll(List.of(TaskMain.class.getName(), mode, task.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return command;
    }

    static Contender.Sample parse(String answer) {
        List<Long> numbers = Counts.parse(answer);
        return new Contender.Sample(numbers.get(0) / 1e9, 0, numbers.subList(1, numbers.size()));
    }

    private static void answer(Task task, PrintStream answers) throws Exception {
        long start = System.nanoTime();
        List<Long> counts = task.run();
        StringBuilder line = new StringBuilder().append(System.nanoTime() - start);
        for (long count : counts) {
            line.append(' ').append(count);
        }
        answers.println(line);
        answers.flush();
    }
}
