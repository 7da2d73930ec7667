package dev.rowpact.documents.internal.gx.export;

import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import java.util.ArrayList;
import java.util.List;

/** The expectations for what a contract demands without a rule: its header and its columns' types. */
final class ColumnExport {
    private final Schema schema;
    private final Omissions omissions;
    private final List<Expected> expectations = new ArrayList<>();

    private ColumnExport(Schema schema, Omissions omissions) {
        this.schema = schema;
        this.omissions = omissions;
    }

    static List<Expected> of(Schema schema, Omissions omissions) {
        ColumnExport export = new ColumnExport(schema, omissions);
        export.addLayout();
        schema.columns().stream()
                .filter(column -> !(column.type() instanceof DynamicType))
                .forEach(export::addColumn);
        return export.expectations;
    }

    private void addLayout() {
        Layout layout = schema.spec().layout();
        String contract = schema.spec().name();
        List<String> names = schema.columns().stream().map(BoundColumn::name).toList();
        boolean fixed = schema.columns().stream().allMatch(ColumnExport::isRequired);
        if (fixed && layout.rejectsExtraColumns()) {
            expectations.add(
                    layout.ordered()
                            ? Expected.of("expect_table_columns_to_match_ordered_list", "column_list", names)
                            : Expected.of(
                                    "expect_table_columns_to_match_set", "column_set", names, "exact_match", true));
        } else if (layout.rejectsExtraColumns() || layout.ordered()) {
            omissions.add(
                    contract,
                    "extra columns and the order of columns are not checked, since that needs a fixed list of them");
        }
        if (layout.byPosition()) {
            omissions.add(contract, "columns are found by name, not by position");
        }
        if (schema.spec().explicitConstructor()) {
            omissions.add(contract, "the record's constructor is not run");
        }
    }

    private static boolean isRequired(BoundColumn column) {
        return !column.spec().mayBeAbsent() && column.spec().reading().gathering() == null;
    }

    private void addColumn(BoundColumn column) {
        Reading reading = column.spec().reading();
        if (reading.sensitive()) {
            omissions.add(column.name(), "its values are not hidden in results");
        }
        if (reading.defaultText() != null
                || (reading.nullTokens() != null
                        && !reading.nullTokens().stream().allMatch(String::isEmpty))) {
            omissions.add(
                    column.name(), "its default and its words for null are not applied, since pandas reads the data");
        }
        if (!isRequired(column)) {
            omissions.add(
                    column.name(), "its type is not checked, since an expectation fails on a column that is absent");
            return;
        }
        expectations.add(Expected.of("expect_column_to_exist", "column", column.name()));
        addType(column);
    }

    private void addType(BoundColumn column) {
        ValueType type = column.type();
        boolean plain = column.spec().reading().format() == null;
        if (type instanceof EnumType constants) {
            expectations.add(Expected.ofValues("be_in_set", column, "value_set", constants.names()));
            RuleExport.warnOfRetyping(constants.names(), why -> omissions.add(column.name(), why));
        } else if (plain && type instanceof NumberType number) {
            addNumber(column, number);
        } else if (plain && type instanceof BooleanType && holdsNoNull(column)) {
            expectations.add(Expected.ofValues("be_in_type_list", column, "type_list", List.of("bool")));
        } else if (!plain || !(type instanceof TextType)) {
            omissions.add(
                    column.name(),
                    "its type, " + type.name()
                            + (plain
                                    ? ""
                                    : " in the format "
                                            + column.spec().reading().format()) + ", is not checked");
        }
    }

    private void addNumber(BoundColumn column, NumberType type) {
        // A null makes pandas read integers as floats.
        boolean whole = type.isWhole() && holdsNoNull(column);
        expectations.add(Expected.ofValues(
                "be_in_type_list", column, "type_list", whole ? List.of("int64") : List.of("int64", "float64")));
        if (type instanceof IntegerType integer && integer != IntegerType.LONG) {
            expectations.add(
                    Expected.ofValues("be_between", column, "min_value", integer.min(), "max_value", integer.max()));
        }
        if (type.isWhole() && !whole) {
            omissions.add(column.name(), "fractions pass, since pandas reads integers with nulls as floats");
        } else if (type instanceof BigNumberType || type == FloatingType.FLOAT) {
            omissions.add(
                    column.name(),
                    "pandas holds it in 64 bits, not as a " + column.type().name());
        }
    }

    private boolean holdsNoNull(BoundColumn column) {
        return schema.rules().stream()
                .anyMatch(rule -> rule.holdsAlways()
                        && rule.judge() instanceof Presence presence
                        && presence.column().index() == column.index());
    }
}
