package dev.rowpact.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.internal.diff.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginIT {
    private static final String ORDER = "src/main/java/shop/Order.java";
    private static final String STORES = "src/main/contracts/stores.yaml";
    private static final String ORDER_SOURCE = """
            package shop;
            import dev.rowpact.annotations.*;
            @DataContract(version = "1.4")
            public record Order(@Unique long id, @Between(min = 1, max = 100) int quantity) {
                @Check static boolean even(long id) { return id % 2 == 0; }
            }
            """;
    private static final String STORES_SOURCE = """
            fields:
              - {name: code, type: string, constraints: {required: true}}
              - {name: floors, type: integer, constraints: {minimum: 1}}
            """;

    @TempDir
    Path folder;

    private static String table(String contract, String pattern) {
        return table(contract, pattern, "");
    }

    private static String table(String contract, String pattern, String more) {
        return "<table><contract>" + contract + "</contract><includes><include>" + pattern + "</include></includes>"
                + more + "</table>";
    }

    @Test
    void aModuleIsGuardedAsItsContractsChange() throws Exception {
        Project shop = new Project(folder.resolve("shop"))
                .pom(
                        "<packageName>shop.tables</packageName><tables>" + table("shop.Order", "data/**/orders*.csv")
                                + table(STORES, "data/stores.csv") + "</tables>",
                        "generate",
                        "validate",
                        "check")
                .write(ORDER, ORDER_SOURCE)
                .write(STORES, STORES_SOURCE)
                .write("src/main/contracts/old/tills.json", "{\"fields\": [{\"name\": \"id\", \"type\": \"integer\"}]}")
                .write(
                        "src/main/java/shop/Use.java",
                        "package shop; class Use { Object tall = shop.tables.StoresContract.FLOORS.gt(3L); }")
                .write("data/orders.csv", "id,quantity\n2,5\n")
                .write("data/stores.csv", "code,floors\nA,2\n");
        Path tills = shop.folder().resolve("target/generated-sources/rowpact/shop/tables/old/Tills.java");

        shop.mvn("rowpact:snapshot", "verify")
                .passes()
                .says("shop.Order.snapshot.json: no changes", "floors: read by Rowpact's spellings");
        assertThat(tills).exists();
        assertThat(FilePatterns.find(shop.folder(), List.of("src/main/contract-snapshots/"), List.of()))
                .hasSize(3);

        shop.edit(ORDER, "id % 2", "id % 3")
                .edit("data/orders.csv", "2,5", "6,5")
                .edit(STORES, "minimum: 1", "minimum: 2");
        Files.delete(shop.folder().resolve("src/main/contracts/old/tills.json"));
        shop.mvn("verify")
                .fails()
                .says(
                        "the code of the rule \"even(id)\" is not known to be the same",
                        "Order has a breaking change; undo it, or raise the contract's major version to 2",
                        "stores has a breaking change",
                        "tills.snapshot.json was removed or renamed");
        assertThat(tills).doesNotExist();

        shop.edit(ORDER, "1.4", "2.0").edit(STORES, "minimum: 2", "minimum: 0");
        Files.delete(shop.folder().resolve("src/main/contract-snapshots/old/tills.json/tills.snapshot.json"));
        shop.mvn("verify", "-Drowpact.side=producers")
                .passes()
                .says("[WARNING] Order has an allowed change", "[WARNING] stores has an allowed change");
    }

    @Test
    void whateverWouldGoUncheckedFailsTheBuild() throws Exception {
        String lossy =
                "{\"fields\": [{\"name\": \"a\", \"type\": \"string\"}, {\"name\": \"b\", \"type\": \"string\"}], \"uniqueKeys\": [[\"a\", \"b\"]], \"uniqueNulls\": false}";
        Project all = new Project(folder)
                .modules(
                        "bad-data",
                        "no-data",
                        "lossy",
                        "allowed",
                        "misspelt",
                        "no-snapshot",
                        "together",
                        "options",
                        "strict",
                        "outdated",
                        "skipped",
                        "no-terms");
        all.module("bad-data")
                .pom(
                        "<tables>" + table("shop.Order", "*.csv") + table(STORES, "../stores.csv") + "</tables>",
                        "validate")
                .write(ORDER, ORDER_SOURCE)
                .write(STORES, STORES_SOURCE)
                .write("orders.csv", "id,quantity\n2,270\n")
                .write("../stores.csv", "code,floors\nA,0\n");
        all.module("no-data")
                .pom("<tables>" + table(STORES, "dta/*.csv") + "</tables>", "validate")
                .write(STORES, STORES_SOURCE);
        all.module("lossy")
                .pom("<packageName>lossy</packageName>", "generate")
                .write("src/main/contracts/pairs.json", lossy);
        all.module("allowed")
                .pom("<packageName>allowed</packageName><allowOmissions>true</allowOmissions>", "generate")
                .write("src/main/contracts/pairs.json", lossy);
        all.module("misspelt")
                .pom("<packageName>shop</packageName>", "generate")
                .write(STORES, STORES_SOURCE.replace("minimum", "minimun"));
        all.module("together")
                .pom("<together>true</together><tables>" + table("datapackage.yaml", "*.csv") + "</tables>", "validate")
                .write("datapackage.yaml", """
        resources:
          - {name: stores, path: stores.csv, schema: {fields: [{name: code}], primaryKey: [code]}}
          - name: sales
            path: sales.csv
            schema: {fields: [{name: store}], foreignKeys: [{fields: [store], reference: {resource: stores, fields: [code]}}]}
        """)
                .write("stores.csv", "code\nA\n")
                .write("sales.csv", "store\nB\n");
        all.module("no-snapshot").pom("", "check").write(STORES, STORES_SOURCE);
        addModulesWithParameters(all);

        Project.Build build = all.mvn("--fail-at-end", "verify")
                .fails()
                .says(
                        "quantity: 270 is not between 1 and 100",
                        "orders.csv breaks the contract Order, with 1 violation",
                        "stores.csv breaks the contract stores, with 1 violation",
                        "no file matches \"dta/*.csv\"",
                        "on project lossy: pairs.json: lossy.Pairs cannot express",
                        "[WARNING] pairs.json: allowed.Pairs cannot express",
                        "Did you mean \"minimum\"?",
                        "stores has no snapshot",
                        "store: \"B\" is not in stores.code")
                .says(
                        "book.xlsx breaks the contract stores, with 1 violation",
                        "picked.csv breaks the contract tills, with 1 violation",
                        "sizes.csv breaks the contract sizes, with 1 violation",
                        "units.csv breaks the contract Measure, with 1 violation",
                        "\"mile\"",
                        "loose.csv breaks the contract typo, with 1 violation",
                        "on project strict: fraction.csv breaks the contract Order",
                        "on project outdated: stores has an allowed change",
                        "the vocabulary units needs the path of its file",
                        "[INFO] Skipped");
        assertThat(build.log()).doesNotContain("draft.csv", "notes.json");
        assertThat(build.log().lines().filter(line -> line.matches(".*\\. FAILURE .*")))
                .hasSize(10);
        assertThat(folder.resolve("allowed/target/classes/allowed/PairsContract.class"))
                .exists();
    }

    /** Each parameter decides a verdict, or whether there can be one. */
    private static void addModulesWithParameters(Project all) throws IOException {
        all.module("options")
                .pom(
                        "<skipUnsupported>true</skipUnsupported><parameters><most>9</most></parameters>"
                                + "<vocabularies><units>units.txt</units></vocabularies><tables>"
                                + table(STORES, "book.xlsx", "<sheet>Second</sheet>")
                                + table("datapackage.yaml", "picked.csv", "<resource>tills</resource>")
                                + table(
                                        "sizes.yaml",
                                        "sizes/*.csv",
                                        "<excludes><exclude>**/draft*</exclude></excludes>")
                                + table("shop.Measure", "units.csv")
                                + table("typo.yaml", "loose.csv")
                                + "</tables>",
                        "validate")
                .write(STORES, STORES_SOURCE)
                .workbook("book.xlsx", List.of("code,floors", "A,2"), List.of("code,floors", "A,0"))
                .write("datapackage.yaml", """
                        resources:
                          - {name: picked, path: picked.csv, schema: {fields: [{name: id}]}}
                          - {name: tills, path: tills.csv, schema: {fields: [{name: id, type: integer}]}}
                        """)
                .write("picked.csv", "id\nx\n")
                .write("sizes.yaml", """
                        name: sizes
                        expectations:
                          - type: expect_column_values_to_be_between
                            kwargs: {column: size, max_value: {$PARAMETER: most}}
                        """)
                .write("sizes/sizes.csv", "size\n9\n10\n")
                .write("sizes/draft.csv", "size\n99\n")
                .write("src/main/java/shop/Measure.java", """
                        package shop;
                        import dev.rowpact.annotations.*;
                        @DataContract public record Measure(@InVocabulary("units") String unit, int count) {}
                        """)
                .write("units.txt", "metre\n")
                .write("units.csv", "unit,count\nmetre,4.0\nmile,1\n")
                .write("typo.yaml", STORES_SOURCE.replace("minimum", "minimun"))
                .write("loose.csv", "code,floors\n,0\n");
        all.module("strict")
                .pom("<strict>true</strict><tables>" + table("shop.Order", "fraction.csv") + "</tables>", "validate")
                .write(ORDER, ORDER_SOURCE)
                .write("fraction.csv", "id,quantity\n2,4.0\n");
        Contract<?> older = Documents.load(all.module("options").folder().resolve(STORES));
        all.module("outdated")
                .pom("<failIfOutdated>true</failIfOutdated><excludes><exclude>notes*</exclude></excludes>", "check")
                .write(STORES, STORES_SOURCE + "description: Our stores\n")
                .write("src/main/contracts/notes.json", "[]")
                .write("src/main/contract-snapshots/stores.yaml/stores.snapshot.json", Snapshot.write(older));
        all.module("no-terms")
                .pom(
                        "<vocabularies><units/></vocabularies><tables>" + table(STORES, "../stores.csv") + "</tables>",
                        "validate")
                .write(STORES, STORES_SOURCE);
        all.module("skipped")
                .pom(
                        "<skip>true</skip><packageName>none</packageName><tables>" + table("no.Such", "*.csv")
                                + "</tables>",
                        "generate",
                        "validate",
                        "check");
    }
}
