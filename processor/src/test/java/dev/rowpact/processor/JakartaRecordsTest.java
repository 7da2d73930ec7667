package dev.rowpact.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.processor.JakartaRecord.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jakarta's constraints in lists, on elements and getters, with messages, and among ours. */
class JakartaRecordsTest {
    @TempDir
    Path folder;

    @Test
    void listsElementsGettersAndMessagesGiveWhatHibernateValidatorGives() throws Exception {
        JakartaRecord record = JakartaRecord.compile("""
                @DataContract record T(
                    @J.Size.List({@J.Size(min = 2, message = "under {min}"), @J.Size(max = 3, message = "\\\\{over\\\\} {max}")})
                    @J.Pattern(regexp = "a+", message = "not {regexp}") @J.Pattern(regexp = ".", message = "long") String code,
                    @J.NotEmpty(message = "none") List<@J.NotBlank(message = "blank") String> tags,
                    @J.Size(max = 1, message = "many") Map<@J.Size(max = 1, message = "key") String,
                        List<@J.Past(message = "late") LocalDate>> days,
                    Optional<@J.NotNull(message = "empty") @J.Min(value = 3, message = "under ${value}",
                        groups = {jakarta.validation.groups.Default.class, Runnable.class}) Integer> price) {
                    @J.AssertTrue(message = "untagged") boolean isTagged() { return code == null || tags != null; }
                }""");
        LocalDate today = LocalDate.now(JakartaRecord.CLOCK);
        List<List<?>> pools = List.of(
                Arrays.asList(null, "", "a", "aa", "abc", "aaaa"),
                Arrays.asList(null, List.of(), List.of("a"), Arrays.asList(" ", null, "a")),
                Arrays.asList(
                        null, Map.of("a", List.of(today.minusDays(1))), Map.of("ab", List.of(today), "c", List.of())),
                List.of(Optional.empty(), Optional.of(2), Optional.of(3)));
        Random random = new Random(7);
        List<Object> rows = Stream.generate(() -> record.create(pools.stream()
                        .map(pool -> pool.get(random.nextInt(pool.size())))
                        .toList()))
                .limit(60)
                .toList();
        List<Failure> expected = record.byHibernate(rows);

        assertThat(expected.stream().map(Failure::message).distinct()).hasSize(12);
        assertThat(record.inRecords(rows)).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void jakartasRulesAndOursRunTogetherAlsoInNestedRecords() throws Exception {
        JakartaRecord record = JakartaRecord.compile("""
                @DataContract record T(
                    @Unique @NotNull @J.NotBlank @J.NotEmpty String id,
                    @NotNull(when = "isFull") @J.NotBlank String name,
                    @J.Max(value = 5, message = "${validatedValue} is over {value}") @MultipleOf(2) int count,
                    @J.Digits(integer = 2, fraction = 0) Double weight,
                    List<@jakarta.validation.Valid Part> parts) {
                    boolean isFull() { return false; }
                    @J.AssertTrue boolean hasParts() { return parts != null; }
                }
                @DataContract record Part(@J.Future LocalDate due) {}""");
        Path file = Files.writeString(folder.resolve("rows.jsonl"), """
                {"id":"a","name":"n","count":2,"weight":1,"parts":[{"due":"2024-06-16"}]}
                {"id":"a","name":null,"count":7,"weight":"NaN","parts":[{"due":"2024-06-15"}]}
                {"id":null,"name":"n","count":2,"weight":1,"parts":[]}
                {"id":"b","name":"n","count":2,"weight":1,"parts":null}
                """);

        List<Violation> found = record.contract()
                .validate(Source.of(file), JakartaRecord.OPTIONS)
                .violations();

        assertThat(found)
                .extracting(one -> one.row() + " " + one.column() + " " + one.rule())
                .containsExactlyInAnyOrder(
                        "2 id unique",
                        "2 name not-null",
                        "2 count between",
                        "2 count multiple-of",
                        "2 weight digits",
                        "2 parts[0].due future",
                        "3 id not-null",
                        "4 null has-parts");
        assertThat(found).extracting(Violation::message).contains("7 is over 5");
    }

    @Test
    void thePresentMovesOnDuringARunAndCorrectionsRespectIt() throws Exception {
        JakartaRecord record = JakartaRecord.compile(
                "@DataContract record T(@J.PastOrPresent Instant at, @J.Max(5) int n, @J.Size(max = 9) String note) {}");
        Stream<Object> madeLate = Stream.generate(() -> record.create(List.of(Instant.now(), 1, "")))
                .limit(10);
        Object tomorrow = record.create(List.of(Instant.now().plusSeconds(86_400), 6, ""));

        assertThat(record.contract().validate(madeLate).violations()).isEmpty();
        assertThat(record.contract().isValid(record.create(List.of(Instant.EPOCH, 1, ""))))
                .isTrue();
        assertThat(record.contract()
                        .validate(
                                List.of(tomorrow), ValidationOptions.defaults().withCorrections(true))
                        .violations())
                .extracting(Violation::rule)
                .containsExactly("past-or-present");
    }

    @Test
    void theOlderJavaxConstraintsAreRefused() {
        Compilation compilation = Sources.compile(
                Sources.file("javax.validation.constraints.Past", "public @interface Past {}"),
                Sources.file("T", "@DataContract record T(@javax.validation.constraints.Past LocalDate day) {}"));

        assertThat(Sources.errors(compilation))
                .contains("1: T.day: @Past is from javax.validation, and would never run; use jakarta.validation");
    }
}
