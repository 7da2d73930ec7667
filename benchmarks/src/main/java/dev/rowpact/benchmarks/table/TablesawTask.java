package dev.rowpact.benchmarks.table;

import static tech.tablesaw.aggregate.AggregateFunctions.sum;

import dev.rowpact.benchmarks.measure.Task;
import java.util.List;
import java.util.stream.LongStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** An operation in Tablesaw. Takes the operation and the number of rows. */
public final class TablesawTask implements Task {
    private final Operation operation;
    private final Table sales;
    private final Table stores;

    public TablesawTask(List<String> arguments) {
        operation = Operation.valueOf(arguments.get(0));
        LongColumn ids = LongColumn.create("id");
        StringColumn codes = StringColumn.create("store");
        IntColumn quantities = IntColumn.create("quantity");
        DoubleColumn amounts = DoubleColumn.create("amount");
        LongStream.range(0, Long.parseLong(arguments.get(1)))
                .mapToObj(Sales::sale)
                .forEach(sale -> {
                    ids.append(sale.id());
                    codes.append(sale.store());
                    quantities.append(sale.quantity());
                    amounts.append(sale.amount());
                });
        sales = Table.create("sales", ids, codes, quantities, amounts);
        stores = Table.create(
                "stores",
                StringColumn.create("store", Sales.stores().stream().map(Store::code)),
                IntColumn.create("region", Sales.stores().stream().mapToInt(Store::region)));
    }

    @Override
    public List<Long> run() {
        return switch (operation) {
            case FILTER ->
                counts(
                        sales.where(sales.intColumn("quantity")
                                .isGreaterThan(50)
                                .and(sales.doubleColumn("amount").isLessThan(1000))),
                        "quantity");
            case GROUP -> group();
            // With the large table on the left, Tablesaw 0.44.4 loses rows.
            case JOIN -> counts(stores.joinOn("store").with(sales).join(), "region");
        };
    }

    private List<Long> group() {
        Table totals = sales.summarize("quantity", "amount", sum).by("store");
        long units = 0;
        long revenue = 0;
        for (Row total : totals) {
            units += Sales.weighted(total.getString("store"), total.getDouble("Sum [quantity]"));
            revenue += Sales.weighted(total.getString("store"), total.getDouble("Sum [amount]"));
        }
        return List.of((long) totals.rowCount(), units, revenue);
    }

    /** A plain loop, since Tablesaw's own sum copies the column first. */
    private static List<Long> counts(Table result, String summed) {
        LongColumn ids = result.longColumn("id");
        IntColumn values = result.intColumn(summed);
        long idSum = 0;
        long valueSum = 0;
        for (int row = 0; row < ids.size(); row++) {
            idSum += ids.getLong(row);
            valueSum += values.getInt(row);
        }
        return List.of((long) ids.size(), idSum, valueSum);
    }
}
