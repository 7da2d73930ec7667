package dev.rowpact.benchmarks.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.IntColumn;
import dev.rowpact.LongColumn;
import dev.rowpact.benchmarks.measure.Task;
import dev.rowpact.table.Table;
import java.util.List;
import java.util.stream.LongStream;

/** An operation in Rowpact. Takes the operation and the number of rows. */
public final class TableTask implements Task {
    private final Operation operation;
    private final Table<Sale> sales;
    private final Table<Store> stores;

    public TableTask(List<String> arguments) {
        operation = Operation.valueOf(arguments.get(0));
        sales = Table.of(
                SaleContract.INSTANCE,
                LongStream.range(0, Long.parseLong(arguments.get(1))).mapToObj(Sales::sale));
        stores = Table.of(StoreContract.INSTANCE, Sales.stores());
    }

    @Override
    public List<Long> run() {
        return switch (operation) {
            case FILTER ->
                counts(
                        sales.filter(SaleContract.QUANTITY.gt(50).and(SaleContract.AMOUNT.lt(1000))),
                        SaleContract.ID,
                        SaleContract.QUANTITY);
            case GROUP -> group();
            case JOIN -> counts(join(), RegionSaleContract.ID, RegionSaleContract.REGION);
        };
    }

    private List<Long> group() {
        Table<StoreTotal> totals = sales.groupBy(SaleContract.STORE)
                .aggregate(
                        StoreTotalContract.INSTANCE,
                        group -> new StoreTotal(
                                requireNonNull(group.key(SaleContract.STORE)),
                                group.column(SaleContract.QUANTITY).sum(),
                                group.column(SaleContract.AMOUNT).sum()));
        long units = 0;
        long revenue = 0;
        for (StoreTotal total : totals) {
            units += Sales.weighted(total.store(), (double) total.units());
            revenue += Sales.weighted(total.store(), total.revenue());
        }
        return List.of((long) totals.size(), units, revenue);
    }

    /** Tablesaw's join copies every column, so this one goes on to a table too, which is also checked. */
    private Table<RegionSale> join() {
        return sales.joinManyToOne(stores, SaleContract.STORE, StoreContract.CODE)
                .map(
                        RegionSaleContract.INSTANCE,
                        (sale, store) -> new RegionSale(
                                sale.id(), sale.store(), sale.quantity(), sale.amount(), store.region()));
    }

    private static <T> List<Long> counts(Table<T> result, LongColumn<T> id, IntColumn<T> summed) {
        return List.of(
                (long) result.size(),
                result.column(id).sum(),
                result.column(summed).sum());
    }
}
