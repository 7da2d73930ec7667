package dev.rowpact.maven;

import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.internal.text.Words;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What all goals share: how contracts are loaded, and how problems end a build. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class Goal extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** Does nothing. */
    @Parameter(property = "rowpact.skip", defaultValue = "false")
    private boolean skip;

    /** The run-time parameters of Great Expectations suites, each as JSON or text. */
    @Parameter
    private Map<String, @Nullable String> parameters = Map.of();

    /** Skips what is unknown or unsupported in a document, with a warning, instead of refusing it. */
    @Parameter(defaultValue = "false")
    private boolean skipUnsupported;

    /** Does the work, and returns what should fail the build. */
    abstract List<String> run() throws IOException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        List<String> failures;
        try {
            failures = run();
        } catch (IOException | UncheckedIOException | IllegalArgumentException | IllegalStateException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
        if (!failures.isEmpty()) {
            throw new MojoFailureException(String.join("\n", failures));
        }
    }

    final LoadOptions loadOptions() {
        LoadOptions options = LoadOptions.defaults().withSkipUnsupported(skipUnsupported);
        for (Map.Entry<String, @Nullable String> parameter : parameters.entrySet()) {
            options =
                    options.withParameterText(parameter.getKey(), Objects.requireNonNullElse(parameter.getValue(), ""));
        }
        return options;
    }

    /** A loader that sees the module's classes and their dependencies. */
    final ContractLoader newLoader() throws IOException {
        try {
            String classpath = Stream.concat(
                            project.getCompileClasspathElements().stream(),
                            project.getRuntimeClasspathElements().stream())
                    .distinct()
                    .filter(entry -> Files.exists(Path.of(entry)))
                    .collect(Collectors.joining(File.pathSeparator));
            return new ContractLoader(
                    classpath, new ContractCache(Path.of(project.getBuild().getDirectory(), "rowpact")));
        } catch (DependencyResolutionRequiredException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    final Path base() {
        return project.getBasedir().toPath();
    }

    /** A path as a message has it. */
    final String shown(Path path) {
        return Words.printable((path.startsWith(base()) ? base().relativize(path) : path).toString());
    }
}
