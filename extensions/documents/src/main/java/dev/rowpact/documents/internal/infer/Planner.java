package dev.rowpact.documents.internal.infer;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.source.JavaNames;
import dev.rowpact.internal.read.CellReader;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a survey into columns with names, types and null tokens. */
final class Planner {
    private static final Set<String> NULLS_EVEN_IN_TEXT = Set.of("NA", "N/A", "NULL", "\\N", "<NA>", "#N/A");

    private final TableSurvey survey;
    private final List<String> warnings;

    Planner(TableSurvey survey, List<String> warnings) {
        this.survey = survey;
        this.warnings = warnings;
    }

    List<ColumnPlan> columns() {
        List<ColumnPlan> columns = new ArrayList<>();
        for (TableSurvey.Column found : survey.columns) {
            String path = isBlank(found.header) ? "column " + (columns.size() + 1) : Words.strip(found.header);
            ColumnPlan column = new ColumnPlan(found.header, path, found.values, survey.rowsWith(found));
            column.mayBeAbsent = found.batches.cardinality() < survey.rows.size();
            columns.add(column);
        }
        if (survey.byPosition != null) {
            warnings.add(survey.byPosition + ", so the contract matches columns by position");
        }
        List<ColumnPlan> usable = usable(columns, survey.byPosition != null);
        // A first column without a name is an index, and an empty one comes from a separator at the end of the line.
        List<ColumnPlan> nameless =
                columns.stream().filter(column -> isBlank(column.header)).toList();
        if (survey.byPosition == null
                && (nameless.size() > 1
                        || nameless.stream()
                                .anyMatch(column -> column.survey.filled > 0 && !column.equals(columns.get(0))))) {
            warnings.add("not every column has a name; if the header is on a later line, use --header-line");
        }
        long likeData = columns.stream().filter(this::hasValueAsHeader).count();
        if (likeData > 0
                && likeData
                        == usable.stream().filter(column -> !column.isText()).count()) {
            warnings.add("the header looks like a row of data; if it is one, use --no-header"
                    + (columns.size() == 2 ? ", or --separator ';' for one column with decimal commas" : ""));
        }
        return usable;
    }

    /** Makes a column text, after its type has failed on the data. */
    void widen(ColumnPlan column, String doubt) {
        column.choice = new Choice(String.class, null, "no narrower type reads all its values", doubt);
        column.nullWords = nullsInText(column.survey);
    }

    private boolean hasValueAsHeader(ColumnPlan column) {
        if (column.isText() || column.isNested() || isBlank(column.header)) {
            return false;
        }
        ValueType type = requireNonNull(ValueTypes.named(column.choice.type().getName()));
        Conventions conventions = new Conventions(
                Habits.onlyOf(survey.habits.decimalMarks), false, Habits.onlyOf(survey.habits.dateOrders));
        return column.header.length() > (type instanceof BooleanType ? 1 : 0)
                && survey.habits.read(type, conventions, Words.strip(column.header), new Forgiven()) != null;
    }

    private List<ColumnPlan> usable(List<ColumnPlan> columns, boolean byPosition) {
        List<ColumnPlan> usable = new ArrayList<>();
        Set<String> headers = new HashSet<>();
        for (ColumnPlan column : columns) {
            boolean named =
                    !isBlank(column.header) && headers.add(Normalizer.normalize(column.header, Normalizer.Form.NFC));
            String unfit = named || byPosition ? type(column) : "it has no name of its own";
            if (unfit == null || byPosition) {
                usable.add(column);
            } else {
                warnings.add(column.path + ": " + unfit + ", so the contract leaves it out");
            }
        }
        Map<String, Long> looseCounts = columns.stream()
                .collect(Collectors.groupingBy(column -> Names.loose(column.header), Collectors.counting()));
        List<String> names = JavaNames.ofComponents(
                usable.stream().map(column -> column.header).toList());
        for (int i = 0; i < names.size(); i++) {
            ColumnPlan column = usable.get(i);
            String loose = Names.loose(column.header);
            column.component = names.get(i);
            // Where two headers match alike, only the exact one tells them apart.
            boolean contested = looseCounts.getOrDefault(loose, 0L) > 1;
            column.name = byPosition ? column.component : contested ? column.header : Words.strip(column.header);
            column.needsName =
                    !byPosition && (contested || !Names.loose(column.component).equals(loose));
        }
        return usable;
    }

    /** Sets the type, or returns why no type fits. */
    private @Nullable String type(ColumnPlan column) {
        ValueSurvey values = column.survey;
        if (values.elements == null && values.objects == null) {
            if (values.hasRawBytes || (values.broken * 2 > values.filled && values.scalars == null)) {
                return "it holds bytes or values that no type reads";
            }
            typeScalar(column);
            return null;
        }
        boolean hasScalars = values.scalars != null
                || values.nullWords.keySet().stream()
                        .anyMatch(word -> !word.isEmpty() && !CellReader.USUAL_NULLS.contains(word));
        if (hasScalars || (values.elements != null && values.objects != null)) {
            return "it mixes lists, objects or single values, as no type does";
        }
        column.nullWords = List.copyOf(values.nullWords.keySet());
        if (values.objects == null) {
            column.choice = new Choice(List.class, null, "every value is a list");
            return element(column, requireNonNull(values.elements), values.elementCount);
        }
        if (values.objects.values != null) {
            column.choice = new Choice(Map.class, null, "every value is an object, whose keys look like data");
            return element(column, values.objects.values, values.objects.entries);
        }
        long count = values.objects.count;
        column.choice = new Choice(Row.class, null, "every value is an object");
        column.parts.addAll(usable(
                values.objects.fields.entrySet().stream()
                        .map(key ->
                                new ColumnPlan(key.getKey(), column.path + "." + key.getKey(), key.getValue(), count))
                        .toList(),
                false));
        return column.parts.isEmpty() ? "none of its keys has a type" : null;
    }

    private @Nullable String element(ColumnPlan column, ValueSurvey values, long count) {
        ColumnPlan element = new ColumnPlan(column.header, column.path + "[]", values, count);
        column.parts.add(element);
        return type(element);
    }

    private void typeScalar(ColumnPlan column) {
        ValueSurvey values = column.survey;
        List<String> notANumber = List.of("NaN", "nan");
        if (values.scalars != null) {
            column.choice = values.scalars.choose(column.header, survey.habits);
        }
        boolean readsNaN = column.choice.type() == Double.class && column.choice.format() == null;
        column.nullWords = column.isText()
                ? nullsInText(values)
                : values.nullWords.keySet().stream()
                        .filter(word -> !readsNaN || !notANumber.contains(word))
                        .toList();
        if (values.scalars == null
                && column.nullWords.isEmpty()
                && !values.nullWords.isEmpty()
                && NULLS_EVEN_IN_TEXT.containsAll(values.nullWords.keySet())) {
            column.nullWords = List.copyOf(values.nullWords.keySet());
            column.choice = new Choice(
                    String.class,
                    null,
                    column.choice.reason(),
                    "it holds only "
                            + Words.list(
                                    column.nullWords.stream().map(Words::quoted).toList()) + ", taken as null");
        }
        if (!values.errors.isEmpty()) {
            warnings.add(column.path + ": it has the error cells " + Words.list(List.copyOf(values.errors.keySet()))
                    + ", which the contract takes as null");
        }
    }

    /** A word is null in text only where the table's numbers and dates show that it is the file's way to write one. */
    private List<String> nullsInText(ValueSurvey values) {
        boolean mayBeCountry = values.scalars != null && values.scalars.looksLikeCountryCodes();
        return values.nullWords.keySet().stream()
                .filter(word -> NULLS_EVEN_IN_TEXT.contains(word)
                        && survey.habits.nullTokens.contains(word)
                        && !(mayBeCountry && word.equals("NA")))
                .toList();
    }

    private static boolean isBlank(String header) {
        return Words.strip(header).isEmpty();
    }
}
