package dev.rowpact.documents.internal.frictionless;

import static dev.rowpact.documents.internal.frictionless.Tables.csv;
import static dev.rowpact.documents.internal.frictionless.Tables.exported;
import static dev.rowpact.documents.internal.frictionless.Tables.found;
import static dev.rowpact.documents.internal.frictionless.Tables.jsonl;
import static dev.rowpact.documents.internal.frictionless.Tables.said;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.ValueCheck;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.CheckedBy;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.ColumnsMatching;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.Format;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.PrimaryKey;
import dev.rowpact.annotations.Unique;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.documents.Row;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.BoundRule;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

public class ExportTest {
    public enum Fit {
        S,
        M,
        NA
    }

    @DataContract
    public record Part(@NotBlank String name, List<Part> parts) {}

    /** What was ordered. */
    @DataContract(version = "2")
    public record Order(
            @PrimaryKey @ColumnName("Order No") long id,

            @Positive(message = "none ordered") @LessThan(100)
            int quantity,

            @Matches("\\d{4}") @NotNull String code,
            Fit size,
            @Format("dd.MM.yyyy") LocalDate day,
            Part part,
            Set<@Email String> mails,
            Map<@Length(max = 1) String, @NotNull Part> spares,
            @ColumnsMatching("q\\d") @MayBeAbsent Map<String, @NonNegative Integer> answers) {}

    public record Sku(String text) {
        public static Sku of(String text) {
            return new Sku(text);
        }
    }

    @CheckedBy(IsEven.class)
    public @interface Even {}

    public record IsEven() implements ValueCheck<Integer> {
        @Override
        public boolean test(Integer n) {
            return n % 2 == 0;
        }
    }

    @DataContract
    public record Coded(
            @Even @Positive(when = "isSold") @LessThan(9) int n,
            @Unique Sku sku) {
        public Coded {
            requireNonNull(sku);
        }

        @Check
        static boolean isSmall(int n) {
            return n < 5;
        }

        static boolean isSold(Sku sku) {
            return sku != null;
        }
    }

    private static final String ORDERS = """
            {"Order No": 1, "quantity": 0, "code": "12", "size": "NA", "day": "2020-01-01", "q1": -1, "mails": ["a", "a"],\
             "part": {"name": "p", "parts": [{"name": " "}]}, "spares": {"ab": {"name": ""}, "c": null}}
            {"Order No": 1, "quantity": 3, "code": "1234", "size": "XL", "part": 3, "mails": ["b"]}
            """;

    private static Contract<Row> edited(String old, String with) {
        String text = exported(ExportTest_OrderContract.INSTANCE).replaceAll("\\s*\n\\s*", "");
        assertThat(text).containsOnlyOnce(old);
        return Documents.parse(text.replace(old, with));
    }

    @Test
    void aRecordWithNestedTypesGivesTheSameReport() {
        Export export = Export.of(ExportTest_OrderContract.INSTANCE, ExportTarget.TABLE_SCHEMA);
        assertThat(export.omissions()).isEmpty();
        assertThat(said(Documents.parse(export.text()), jsonl(ORDERS), ValidationOptions.defaults()))
                .contains("part.parts[0].name", "none ordered")
                .isEqualTo(said(ExportTest_OrderContract.INSTANCE, jsonl(ORDERS), ValidationOptions.defaults()));
    }

    @Test
    void otherToolsFindWhatTheStandardCanSay() {
        assertThat(exported(ExportTest_OrderContract.INSTANCE).replaceAll("\\s*\n\\s*", ""))
                .contains(
                        "\"constraints\": {\"required\": true,\"exclusiveMinimum\": 0,\"exclusiveMaximum\": 100}",
                        "\"pattern\": \"\\\\d{4}\"",
                        "\"enum\": [\"S\",\"M\",\"NA\"]",
                        "\"type\": \"date\",\"format\": \"%d.%m.%Y\"",
                        "\"primaryKey\": [\"Order No\"]");
    }

    @Test
    void anEditToTheStandardPartTakesEffect() {
        assertThat(found(edited("\"exclusiveMinimum\": 0", "\"exclusiveMinimum\": 3")
                        .validate(jsonl(ORDERS))))
                .contains("2 quantity.between");
        assertThat(found(edited("\"exclusiveMinimum\": 0,", "").validate(jsonl(ORDERS))))
                .noneMatch(one -> one.contains("quantity"));
        assertThat(found(edited("\"exclusiveMinimum\": 0", "\"enum\": [0]").validate(jsonl(ORDERS))))
                .contains("2 quantity.one-of");
        assertThat(found(edited("\"M\"", "\"XL\"").validate(jsonl(ORDERS)))).doesNotContain("2 size.type");
        assertThat(found(edited("\"primaryKey\": [\"Order No\"]", "\"primaryKey\": [\"day\"]")
                        .validate(jsonl(ORDERS))))
                .contains("2 day.not-null")
                .noneMatch(one -> one.contains("Order No"));
    }

    @Test
    void anEditThatCannotTakeEffectIsRefused() {
        assertThatThrownBy(() -> edited("\"type\": \"date\"", "\"type\": \"string\""))
                .hasMessageContaining("must have the type \"date\"");
        assertThatThrownBy(() -> edited("%d.%m.%Y", "%m.%d.%Y")).hasMessageContaining("to agree with rowpact.type");
        assertThatThrownBy(() -> edited("\"required\": true,\"exclusiveMin", "\"exclusiveMin"))
                .hasMessageContaining("must be required");
        assertThatThrownBy(() -> edited("\"primaryKey\": [", "\"missingValues\": [],\"primaryKey\": ["))
                .hasMessageContaining("among its missingValues");
        assertThatThrownBy(() -> edited("\"primaryKey\": [", "\"fieldsMatch\": \"equal\",\"primaryKey\": ["))
                .hasMessageContaining("keep one");
        assertThatThrownBy(() -> edited("\"version\": 1", "\"version\": 2")).hasMessageContaining("use a newer one");
        assertThatThrownBy(() -> edited("\"not-blank\"", "\"not-blnk\""))
                .hasMessageContaining("Did you mean \"not-blank\"?");
    }

    @Test
    void codeIsListedAndThenRefusedOrSkippedAloud() {
        Export export = Export.of(ExportTest_CodedContract.INSTANCE, ExportTarget.TABLE_SCHEMA);
        assertThat(String.join("\n", export.omissions()))
                .contains("constructor", "n.even", "n.positive", "its type Sku", "sku.unique", "n.is-small");
        assertThatThrownBy(() -> Documents.parse(export.text()))
                .hasMessageContainingAll(
                        "constructor",
                        "rule even",
                        "condition isSold",
                        "factory of Sku",
                        "rule unique",
                        "rule is-small");

        Report report = Documents.parse(export.text(), LoadOptions.defaults().withSkipUnsupported(true))
                .validate(csv("n,sku\n-1,a\n9,a\n"));
        assertThat(found(report)).containsExactly("2 n.less-than");
        assertThat(report.notes()).hasSize(6);
    }

    @Test
    void aSnapshotDescribesCodeAndNeverPassesData() {
        Contract<Row> snapshot = Snapshots.of(ExportTest_CodedContract.INSTANCE);
        assertThat(Bridge.get().schema(snapshot).rules().stream().map(BoundRule::info))
                .isEqualTo(Bridge.get().schema(ExportTest_CodedContract.INSTANCE).rules().stream()
                        .map(BoundRule::info)
                        .toList());
        assertThat(exported(snapshot)).isEqualTo(exported(ExportTest_CodedContract.INSTANCE));
        assertThatThrownBy(() -> snapshot.validate(csv("n,sku\n2,a\n")))
                .hasMessageContaining("can be compared but not run");
    }
}
