package dev.rowpact.pipeline;

import static dev.rowpact.pipeline.Site.BAD;
import static dev.rowpact.pipeline.Site.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class ExactlyOnceTest {
    private static final String REMOVES = "remove-tables-on-pass: true";
    private static final String OTHER = "n\n2\n";

    @TempDir(factory = InMemory.class)
    Path folder;

    /** What a killed process does: nothing more. */
    private static final class Killed extends Error {
        private static final long serialVersionUID = 1;

        Killed() {
            super("killed");
        }
    }

    /** Another storage runs these tests with sites of its own. */
    Site site(Path root) throws IOException {
        return new Site(root);
    }

    /** One where no run waits for the storage's clock. */
    Site quickSite(Path root) throws IOException {
        return site(root);
    }

    /** A slow storage may try only every so many steps. */
    int stride() {
        return 1;
    }

    @ParameterizedTest
    @CsvSource({
        "kill, false, false",
        "kill, true, false",
        "kill, true, true",
        "fault, false, false",
        "fault, true, false",
        "rival, false, false"
    })
    void whateverHappensAtAnyStepEachFileArrivesOnce(String what, boolean allMustPass, boolean held)
            throws IOException {
        boolean hasBad = held || !allMustPass;
        AtomicInteger steps = new AtomicInteger(Integer.MAX_VALUE);
        int at = 0;
        for (; steps.get() > at - stride(); at += stride()) {
            Site site = quickSite(folder.resolve("s" + at));
            site.arrive("a.csv", GOOD);
            site.arrive("b1.csv", OTHER);
            if (hasBad) {
                site.arrive("b2.csv", BAD);
            }
            Path config = site.moving(
                    REMOVES,
                    "compress-data: true",
                    "all-must-pass: " + allMustPass,
                    "tables: {a: {META, required: true}, b: {META}}");
            int fatal = at;
            steps.set(0);
            attempt(Watched.landing(config, step -> {
                int now = steps.getAndIncrement();
                if (what.equals("kill") && now >= fatal) {
                    throw new Killed();
                } else if (what.equals("fault") && now == fatal) {
                    throw new IOException("the storage failed");
                } else if (what.equals("rival") && now == fatal) {
                    attempt(Landing.of(config));
                }
            }));
            attempt(Landing.of(config));
            String when = what + " at step " + at;
            assertThat(site.contents("pass")).as(when).isEqualTo(held ? List.of() : List.of(GOOD, OTHER));
            assertThat(site.contents("fail"))
                    .as(when)
                    .isEqualTo(held ? List.of(GOOD, OTHER, BAD) : hasBad ? List.of(BAD) : List.of());
            assertThat(site.contents("land"))
                    .as(when)
                    .isEqualTo(held ? List.of(GOOD, OTHER, BAD) : hasBad ? List.of(BAD) : List.of());
            assertThat(site.names("log/tables")).as(when).hasSize(hasBad ? 3 : 2);
        }
        assertThat(at).isGreaterThan(50);
    }

    /** Once the required table has gone to pass, a run is refused, as it is after any finished batch. */
    private static void attempt(Landing landing) {
        try {
            landing.run();
        } catch (Killed | UncheckedIOException | LandingException e) {
            assertThat(e.getMessage()).containsAnyOf("killed", "the storage failed", "is required");
        }
    }

    @Test
    void aFileThatStaysIsDeliveredAgainOnlyIfItOrItsContractChanged() throws IOException {
        Site site = site(folder);
        site.arriveBackdated("a.csv", GOOD);
        Path config = site.moving();
        Landing.of(config).run();
        site.delete(site.paths("pass").get(0));
        assertThat(Landing.of(config).run().files())
                .extracting(LandedFile::state)
                .containsExactly(LandedFile.State.UNCHANGED);
        assertThat(site.contents("pass")).isEmpty();
        site.arriveBackdated("a.csv", OTHER);
        Landing.of(config).run();
        site.setMaximum(8);
        Landing.of(config).run();
        site.arrive("a.csv", OTHER);
        Landing.of(config).run();
        assertThat(site.contents("pass")).containsExactly(OTHER, OTHER, OTHER);
    }

    @Test
    void theSameBytesWithTheSameTimeAreNewOnceTheFirstHaveLeft() throws IOException {
        Site site = site(folder);
        Path config = site.moving(REMOVES);
        site.arriveBackdated("a.csv", GOOD);
        attempt(Watched.landing(config, step -> {
            if (step.startsWith("before delete")) {
                throw new Killed();
            }
        }));
        for (int arrival = 0; arrival < 2; arrival++) {
            site.arriveBackdated("a.csv", GOOD);
            Landing.of(config).run();
        }
        assertThat(site.contents("pass")).containsExactly(GOOD, GOOD, GOOD);
        assertThat(site.names("land")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"before open, 0", "before create a/, 0", "before remove, 1"})
    void aFileThatIsReplacedDuringARunIsNeitherPassedUncheckedNorLost(String moment, int passed) throws IOException {
        Site site = quickSite(folder);
        site.arrive("a.csv", GOOD);
        Path config = site.moving(REMOVES);
        AtomicBoolean replaced = new AtomicBoolean();
        Watched.landing(config, step -> {
                    if (step.startsWith(moment) && !replaced.getAndSet(true)) {
                        site.arrive("a.csv", BAD);
                    }
                })
                .run();
        Landing.of(config).run();
        assertThat(site.contents("pass")).isEqualTo(Collections.nCopies(passed, GOOD));
        assertThat(site.contents("fail")).containsExactly(BAD);
        assertThat(site.names("land")).containsExactly("a.csv");
    }

    @Test
    void aNameThatIsTakenIsNeitherReplacedNorTakenForTheCopy() throws IOException {
        Site site = site(folder);
        site.arrive("a.csv", GOOD);
        Path config = site.moving(REMOVES);
        LandingResult first = Watched.landing(config, step -> {
                    if (step.startsWith("before create a/")) {
                        site.write("pass/" + step.substring("before create ".length()), "theirs");
                    }
                })
                .run();
        assertThat(first.hasErrors()).isTrue();
        assertThat(site.contents("land")).containsExactly(GOOD);
        Landing.of(config).run();
        assertThat(site.contents("pass")).containsExactly("theirs", GOOD);
    }

    @Test
    void runsAtOnceDeliverEachFileOnce() throws IOException {
        Site site = site(folder);
        List<String> contents = arriveMany(site, 60);
        Landing landing =
                Landing.of(site.moving(REMOVES), LandingOptions.defaults().withThreads(2));
        List<CompletableFuture<LandingResult>> runs = Stream.generate(
                        () -> CompletableFuture.supplyAsync(landing::run, task -> new Thread(task).start()))
                .limit(3)
                .toList();
        assertThat(runs).noneMatch(run -> run.join().hasErrors());
        assertThat(site.contents("pass")).containsExactlyInAnyOrderElementsOf(contents);
        assertThat(site.names("land")).isEmpty();
    }

    @Test
    void processesThatAreReallyKilledLoseAndDoubleNothing() throws IOException, InterruptedException {
        Site site = site(folder);
        List<String> contents = arriveMany(site, 60);
        Path config = site.moving(REMOVES);
        String classpath = System.getProperty("java.class.path")
                + java.io.File.pathSeparator
                + System.getProperty("jdk.module.path", "");
        for (String moment : List.of("verdict.json", "pass.json", "create a/", "delete")) {
            ProcessBuilder command = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            classpath,
                            ExactlyOnceTest.class.getName(),
                            config.toString(),
                            moment)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            command.command().addAll(1, site.javaOptions());
            Process process = command.start();
            assertThat(process.getInputStream().read()).as(moment).isEqualTo('!');
            process.destroyForcibly().waitFor();
        }
        Landing.of(config).run();
        assertThat(site.contents("pass")).containsExactlyInAnyOrderElementsOf(contents);
        assertThat(site.names("land")).isEmpty();
    }

    /** Runs a pipeline on two threads. One stops at the tenth step of a kind and asks to be killed, while the other goes on. */
    public static void main(String[] args) {
        AtomicInteger seen = new AtomicInteger();
        Watched.Hook hook = step -> {
            if (step.startsWith("after") && step.contains(args[1]) && seen.incrementAndGet() == 10) {
                System.out.print('!');
                System.out.flush();
                System.in.read();
            }
        };
        new Landing(
                        Path.of(args[0]),
                        LandingOptions.defaults().withThreads(2),
                        base -> new Watched(Storages.open(base), hook))
                .run();
    }

    private static List<String> arriveMany(Site site, int count) throws IOException {
        List<String> contents = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            contents.add("n\n-" + i + "\n");
            site.arrive("a" + i + ".csv", contents.get(i));
        }
        return contents;
    }
}
