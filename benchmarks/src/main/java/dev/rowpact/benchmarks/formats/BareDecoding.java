package dev.rowpact.benchmarks.formats;

import blue.strategic.parquet.ParquetReader;
import dev.rowpact.benchmarks.measure.Task;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;

/**
 * Reads every value of a file with parquet-java's column readers, and counts those of each column. It builds no record
 * and no string. Takes the file and the threads, which share out the row groups.
 */
public final class BareDecoding implements Task {
    private final File file;
    private final int threads;
    /** Keeps the compiler from dropping the reads. */
    private final LongAdder digest = new LongAdder();

    public BareDecoding(List<String> arguments) {
        file = new File(arguments.get(0));
        threads = Integer.parseInt(arguments.get(1));
    }

    @Override
    public List<Long> run() throws InterruptedException, ExecutionException {
        AtomicInteger nextGroup = new AtomicInteger();
        Callable<long[]> share = () -> readGroups(nextGroup);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<long[]> shares = new ArrayList<>();
            for (Future<long[]> done : pool.invokeAll(Collections.nCopies(threads, share))) {
                shares.add(done.get());
            }
            return IntStream.range(0, shares.get(0).length)
                    .mapToObj(column ->
                            shares.stream().mapToLong(counts -> counts[column]).sum())
                    .toList();
        } finally {
            pool.shutdown();
        }
    }

    private long[] readGroups(AtomicInteger nextGroup) throws IOException {
        try (ParquetFileReader reader = ParquetFileReader.open(ParquetReader.makeInputFile(file))) {
            FileMetaData about = reader.getFileMetaData();
            MessageType schema = about.getSchema();
            List<ColumnDescriptor> columns = schema.getColumns();
            long[] counts = new long[columns.size()];
            int groups = reader.getRowGroups().size();
            for (int group = nextGroup.getAndIncrement(); group < groups; group = nextGroup.getAndIncrement()) {
                try (PageReadStore pages = reader.readRowGroup(group)) {
                    ColumnReadStore store = new ColumnReadStoreImpl(
                            pages, new DummyRecordConverter(schema).getRootConverter(), schema, about.getCreatedBy());
                    for (int column = 0; column < counts.length; column++) {
                        counts[column] += readColumn(store.getColumnReader(columns.get(column)), pages.getRowCount());
                    }
                }
            }
            return counts;
        }
    }

    private long readColumn(ColumnReader column, long rows) {
        int defined = column.getDescriptor().getMaxDefinitionLevel();
        PrimitiveType.PrimitiveTypeName type =
                column.getDescriptor().getPrimitiveType().getPrimitiveTypeName();
        long count = 0;
        long sum = 0;
        for (long row = 0; row < rows; row++) {
            if (column.getCurrentDefinitionLevel() == defined) {
                count++;
                sum += switch (type) {
                    case INT32 -> column.getInteger();
                    case INT64 -> column.getLong();
                    case DOUBLE -> Double.doubleToRawLongBits(column.getDouble());
                    default -> column.getBinary().length();
                };
            }
            column.consume();
        }
        digest.add(sum);
        return count;
    }
}
