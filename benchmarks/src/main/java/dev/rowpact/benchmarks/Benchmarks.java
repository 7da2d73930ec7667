package dev.rowpact.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.rowpact.benchmarks.csv.DirtyRows;
import dev.rowpact.benchmarks.csv.ManyFiles;
import dev.rowpact.benchmarks.csv.ManyKeys;
import dev.rowpact.benchmarks.csv.OrderDocuments;
import dev.rowpact.benchmarks.csv.OrdersProcess;
import dev.rowpact.benchmarks.csv.SmallFile;
import dev.rowpact.benchmarks.csv.WarmCsv;
import dev.rowpact.benchmarks.csv.WideTable;
import dev.rowpact.benchmarks.formats.WarmJsonLines;
import dev.rowpact.benchmarks.formats.WarmParquet;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.memory.ArraysGroup;
import dev.rowpact.benchmarks.memory.RecordsGroup;
import dev.rowpact.benchmarks.processor.ProcessorGroup;
import dev.rowpact.benchmarks.spark.SparkCosts;
import dev.rowpact.benchmarks.spark.SparkOrders;
import dev.rowpact.benchmarks.table.TableGroup;
import java.util.ArrayList;
import java.util.List;

/** The entry point of {@code benchmarks/run}. A missed target is a line of the table; wrong counts are an error. */
public final class Benchmarks {
    private Benchmarks() {}

    /** In the table's order. */
    private static List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        groups.addAll(List.of(WarmCsv.orders(), new OrdersProcess(), new SmallFile()));
        // In memory.
        groups.addAll(List.of(new RecordsGroup(), new ArraysGroup(), new TableGroup()));

        // Other formats.
        groups.addAll(List.of(new WarmJsonLines(), new WarmParquet()));

        // Harder files.
        groups.addAll(List.of(new DirtyRows(), new ManyKeys(), new WideTable()));
        groups.addAll(WarmCsv.otherShapes());

        groups.add(new OrderDocuments());
        groups.add(new ManyFiles());
        groups.addAll(List.of(new SparkOrders(), new SparkCosts()));
        // At build time.
        groups.add(new ProcessorGroup());

        return groups;
    }

    public static void main(String[] args) throws Exception {
        Request request;
        try {
            request = Request.parse(List.of(args), groups());
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.err.println("Usage: benchmarks/run [--rows N] [--rounds N] [GROUP...]");
            System.err.println("Groups: " + groups().stream().map(Group::name).collect(joining(" ")));
            System.exit(2);
            return;
        }
        Settings settings = request.settings();
        System.out.println(Hardware.describe() + ". Medians of " + settings.rounds() + " interleaved rounds.");
        if (settings.rows() != Settings.FULL.rows()) {
            System.out.println(
                    "The work is scaled to " + settings.rows() + " orders; the targets are for the full size.");
        }
        System.out.println();
        ResultTable table = new ResultTable(System.out);
        for (Group group : request.groups()) {
            group.measure(settings).forEach(table::add);
        }
    }
}
