package dev.rowpact.documents.internal.infer;

import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.read.CellReader;
import dev.rowpact.spi.RuleOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column that is proposed, or the element of one. Trying it on the data may still change it. */
final class ColumnPlan {
    /** A rule with what the data showed for it. */
    record Proposed(RuleDefinition rule, RuleOptions options, String evidence) {
        Proposed(RuleDefinition rule, String evidence) {
            this(rule, RuleOptions.DEFAULT, evidence);
        }
    }

    final String header;
    /** How messages name it. */
    final String path;

    final ValueSurvey survey;
    /** The rows, or elements, that could have had a value here. */
    final long places;

    final List<Proposed> rules = new ArrayList<>();
    /** A nested record's columns, or the one element of a list or map. */
    final List<ColumnPlan> parts = new ArrayList<>();

    String component = "";
    /** What the contract calls it where that may not be the component's name. */
    String name = "";
    /** Whether the component's name would not find the column. */
    boolean needsName;

    boolean mayBeAbsent;
    /** Its type is {@code Row}, {@code List} or {@code Map} for a nested column. */
    Choice choice = Choice.text("it has no values");

    List<String> nullWords = List.of();

    ColumnPlan(String header, String path, ValueSurvey survey, long places) {
        this.header = header;
        this.path = path;
        this.survey = survey;
        this.places = places;
    }

    boolean isNested() {
        return !parts.isEmpty();
    }

    boolean isText() {
        return choice.type() == String.class;
    }

    /** Whether reading it rests on a decimal mark or an order of dates that no format states. */
    boolean needsProof() {
        return choice.format() == null && survey.scalars != null && survey.scalars.needsProof();
    }

    long nulls() {
        return places
                - survey.filled
                + survey.errors.values().stream().mapToLong(Long::longValue).sum()
                + nullWords.stream()
                        .mapToLong(word -> survey.nullWords.getOrDefault(word, 0L))
                        .sum();
    }

    /** Whether every row had a value, and there was one. */
    boolean isComplete() {
        return places > 0 && nulls() == 0;
    }

    /** Null where the defaults read the column as it was surveyed. */
    @Nullable
    List<String> nullTokens() {
        boolean usual = isText() ? nullWords.isEmpty() : CellReader.USUAL_NULLS.containsAll(nullWords);
        return isNested() || (usual && survey.errors.isEmpty())
                ? null
                : Stream.concat(nullWords.stream(), survey.errors.keySet().stream())
                        .distinct()
                        .toList();
    }

    Stream<ColumnPlan> withParts() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(ColumnPlan::withParts));
    }
}
