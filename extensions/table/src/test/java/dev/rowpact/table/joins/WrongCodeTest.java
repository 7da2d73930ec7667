package dev.rowpact.table.joins;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.rowpact.processor.ConstraintScanProcessor;
import dev.rowpact.processor.ContractProcessor;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each wrong statement stands beside a right one, which differs only in the name that is at fault. */
class WrongCodeTest {
    private static final String HEAD = """
            import dev.rowpact.annotations.*;
            import dev.rowpact.table.*;
            import java.util.*;
            @DataContract record Sale(@PrimaryKey int id, String store, Integer number, double amount) {}
            @DataContract @Unique(columns = {"city", "street"}) @Unique(columns = "declaredAbove")
            record Store(
                    @Unique String code, @Unique int number, @Unique long serial, @Unique Optional<String> alias,
                    String declaredAbove, String city, String street,
                    @Unique(mostly = 0.99) String mostly,
                    @Unique(severity = Severity.WARNING) String warned,
                    @Unique(when = "isOpen") String conditional,
                    List<String> tags) {
                static boolean isOpen(int number) { return number > 0; }
            }
            class User { void use(Table<Sale> sales, Table<Store> stores) {
            """;

    private record Case(String statement, String right, String wrong) {}

    private static Compilation compile(List<Case> cases, Function<Case, String> name) {
        String body = cases.stream()
                .map(one -> one.statement().replace("$", name.apply(one)) + ";\n")
                .collect(joining());
        return Compiler.javac()
                .withProcessors(new ConstraintScanProcessor(), new ContractProcessor())
                .compile(JavaFileObjects.forSourceString("User", HEAD + body + "}}"));
    }

    private static void assertOnlyTheRightOnesCompile(Case... cases) {
        long first = HEAD.lines().count() + 1;

        assertThat(compile(List.of(cases), Case::right).errors()).isEmpty();
        assertThat(compile(List.of(cases), Case::wrong).errors().stream()
                        .map(error -> error.getLineNumber())
                        .distinct())
                .containsExactlyElementsOf(
                        LongStream.range(first, first + cases.length).boxed().toList());
    }

    @Test
    void aJoinNeedsAKeyOnEachSideThatItCallsOne() {
        String manyToOne = "sales.joinManyToOne(stores, SaleContract.STORE, StoreContract.$)";
        assertOnlyTheRightOnesCompile(
                new Case(manyToOne, "CODE", "CITY"),
                new Case(manyToOne, "ALIAS", "MOSTLY"),
                new Case(manyToOne, "DECLARED_ABOVE", "WARNED"),
                new Case(manyToOne, "CODE", "CONDITIONAL"),
                new Case("sales.leftJoinManyToOne(stores, SaleContract.STORE, StoreContract.$)", "CODE", "CITY"),
                new Case("stores.joinOneToMany(sales, StoreContract.$, SaleContract.STORE)", "CODE", "CITY"),
                new Case("stores.leftJoinOneToMany(sales, StoreContract.$, SaleContract.STORE)", "CODE", "CITY"),
                new Case("sales.joinOneToOne(stores, SaleContract.$, StoreContract.NUMBER)", "ID", "NUMBER"),
                new Case("sales.leftJoinOneToOne(stores, SaleContract.$, StoreContract.NUMBER)", "ID", "NUMBER"),
                new Case("sales.$(stores, SaleContract.STORE, StoreContract.CITY)", "joinManyToMany", "joinManyToOne"),
                new Case("stores.compareByKey(stores, StoreContract.$)", "CODE", "CITY"));
    }

    @Test
    void aJoinNeedsColumnsOfOneType() {
        assertOnlyTheRightOnesCompile(
                new Case("sales.joinManyToOne(stores, SaleContract.STORE, StoreContract.$)", "CODE", "NUMBER"),
                new Case("sales.joinManyToOne(stores, SaleContract.NUMBER, StoreContract.$)", "NUMBER", "SERIAL"),
                new Case("sales.joinManyToMany(stores, SaleContract.$, StoreContract.CITY)", "STORE", "AMOUNT"));
    }

    @Test
    void onlyNumbersAreSummed() {
        assertOnlyTheRightOnesCompile(
                new Case("sales.column(SaleContract.$).sum()", "AMOUNT", "STORE"),
                new Case("sales.column(SaleContract.$).mean()", "NUMBER", "STORE"),
                new Case("stores.column(StoreContract.$).sum()", "NUMBER", "CODE"));
    }

    @Test
    void aColumnMustBeOneOfTheTablesOwn() {
        assertOnlyTheRightOnesCompile(
                new Case("sales.column(SaleContract.$)", "AMOUNT", "AMUONT"),
                new Case("sales.column($.NUMBER)", "SaleContract", "StoreContract"),
                new Case("sales.filter($.NUMBER.gt(3))", "SaleContract", "StoreContract"),
                new Case(
                        "sales.joinManyToOne(stores, $.NUMBER, StoreContract.NUMBER)", "SaleContract", "StoreContract"),
                new Case(
                        "sales.joinManyToOne(stores, SaleContract.NUMBER, $)",
                        "StoreContract.NUMBER",
                        "SaleContract.ID"),
                new Case("sales.compare($)", "sales", "stores"));
    }

    @Test
    void aKeyKeepsTheMethodsOfItsUsualClassAndALeftJoinMayLackItsRightRow() {
        assertOnlyTheRightOnesCompile(
                new Case("StoreContract.$.startsWith(\"a\")", "CODE", "NUMBER"),
                new Case("StoreContract.$.getInt(null)", "NUMBER", "CODE"),
                new Case(
                        "sales.$(stores, SaleContract.STORE, StoreContract.CODE).row(0).right().city()",
                        "joinManyToOne",
                        "leftJoinManyToOne"));
    }
}
