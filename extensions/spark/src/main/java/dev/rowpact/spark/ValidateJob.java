package dev.rowpact.spark;

import dev.rowpact.spark.internal.submit.JobArguments;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;

/** A job for {@code spark-submit} that checks the data at a path and writes the report as JSON. It exits with 0 if the data is valid, 1 if not, and 2 if it could not run. */
public final class ValidateJob {
    private ValidateJob() {}

    /** See {@code --help}. */
    public static void main(String[] args) {
        int status = 2;
        try {
            status = new CommandLine(new JobArguments())
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((failure, command, parsed) -> {
                        command.getErr().println("rowpact: " + JobArguments.explain(failure));
                        return 2;
                    })
                    .execute(args);
        } catch (LinkageError | VirtualMachineError e) {
            // Left to spark-submit, it would give the status of invalid data.
            System.err.println("rowpact: " + e);
        }
        SparkSession.getDefaultSession().foreach(session -> {
            session.stop();
            return session;
        });
        // A cluster manager takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}
