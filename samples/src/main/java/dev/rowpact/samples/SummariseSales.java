package dev.rowpact.samples;

import static dev.rowpact.samples.SaleContract.AMOUNT;
import static dev.rowpact.samples.SaleContract.PRICE;
import static dev.rowpact.samples.SaleContract.STORE;
import static java.util.Objects.requireNonNull;

import dev.rowpact.InvalidDataException;
import dev.rowpact.Source;
import dev.rowpact.table.Table;
import java.nio.file.Path;

/** Reads a file as a table, sums it up by store, and shows that a replaced column is checked. */
public final class SummariseSales {
    private SummariseSales() {}

    public static void main(String[] args) {
        Table<Sale> sales = Table.of(SaleContract.INSTANCE, Source.of(Path.of("samples/data/sales.csv")));
        System.out.println(sales.filter(AMOUNT.gt(3)).sort(PRICE.descending()));
        System.out.println("mean amount: " + sales.column(AMOUNT).mean());

        Table<Takings> takings = sales.groupBy(STORE).aggregate(TakingsContract.INSTANCE, store -> {
            var amounts = store.column(AMOUNT);
            var revenues = store.column(PRICE).times(amounts.asDecimals());
            return new Takings(requireNonNull(store.key(STORE)), amounts.sum(), revenues.sum());
        });
        System.out.println(takings);

        try {
            sales.with(AMOUNT, sales.column(AMOUNT).minus(1));
        } catch (InvalidDataException e) {
            e.report().violations().forEach(System.out::println);
        }
    }
}
