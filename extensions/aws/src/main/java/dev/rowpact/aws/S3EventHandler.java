package dev.rowpact.aws;

import static java.util.Objects.requireNonNull;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import dev.rowpact.aws.internal.Notifications;
import dev.rowpact.aws.internal.StoredDocuments;
import dev.rowpact.pipeline.LandedFile;
import dev.rowpact.pipeline.Landing;
import dev.rowpact.pipeline.LandingOptions;
import dev.rowpact.pipeline.LandingResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A Lambda function that runs a pipeline for each object that an S3 event tells of. The environment variable {@code ROWPACT_CONFIG}
 * names the pipeline's config, as a file or as {@code s3://BUCKET/KEY}. An event may come any number of times.
 *
 * <p>Invalid data is no failure of the function. It throws if an object could not be dealt with or an alert could not be sent, so that
 * Lambda tries again.
 */
public final class S3EventHandler implements RequestStreamHandler {
    private static final String VARIABLE = "ROWPACT_CONFIG";

    private final String config;
    private final LandingOptions options;

    /**
     * The handler that Lambda makes. Its contracts are documents: files, objects in S3, or paths beside a config that is in S3.
     *
     * @throws IllegalStateException if {@code ROWPACT_CONFIG} is not set
     */
    public S3EventHandler() {
        this(configured());
    }

    /** The same for a config that is named here. */
    public S3EventHandler(String config) {
        this(config, LandingOptions.defaults().withContracts(name -> StoredDocuments.contract(name, config)));
    }

    /** A handler for yours to call, whose options give it records as contracts, vocabularies or alert actions. */
    public S3EventHandler(String config, LandingOptions options) {
        this.config = requireNonNull(config);
        this.options = requireNonNull(options);
    }

    /** Deals with every object of the event, even if one fails, and logs a line for each. The function's result is empty. */
    @Override
    public void handleRequest(InputStream event, OutputStream result, Context context) throws IOException {
        Set<String> locations = Notifications.createdObjects(event);
        // Read anew for each event, or a warm instance would go by a contract that has been replaced.
        Landing landing = StoredDocuments.read(config, file -> Landing.of(file, options));
        List<String> failures = new ArrayList<>();
        for (String location : locations) {
            try {
                LandingResult landed = landing.runFile(location);
                // Mostly it has left, because the same event is being handled elsewhere too.
                landed = hasChanged(landed) ? landing.runFile(location) : landed;
                context.getLogger().log(landed + "\n");
                if (landed.hasErrors() || hasChanged(landed)) {
                    failures.add(landed.toString());
                }
            } catch (UncheckedIOException | IllegalArgumentException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        if (!failures.isEmpty()) {
            throw new IOException(String.join("\n", failures));
        }
    }

    private static boolean hasChanged(LandingResult result) {
        return result.files().stream().anyMatch(file -> file.state() == LandedFile.State.CHANGED);
    }

    private static String configured() {
        String config = System.getenv(VARIABLE);
        if (config == null || config.isBlank()) {
            throw new IllegalStateException(
                    "set " + VARIABLE + " to the pipeline's config, as a file or as s3://BUCKET/KEY");
        }
        return config;
    }
}
