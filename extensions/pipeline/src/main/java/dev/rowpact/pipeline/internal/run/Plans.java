package dev.rowpact.pipeline.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rowpact.pipeline.LandingException;
import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A batch that is divided among workers: the number of the part, from 0, that has each path. */
public final class Plans {
    private final Storage log;
    private final String path;

    public Plans(Config config, Storage log) {
        this.log = log;
        this.path = Ledger.folder(config) + "/plan.json";
    }

    /** Replaces any earlier plan. The largest files are placed first, each in the part that has least. */
    public List<List<String>> save(List<Arrival> arrivals, int count) throws IOException {
        List<List<String>> parts =
                Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
        long[] sizes = new long[count];
        PriorityQueue<Integer> lightest = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(part -> sizes[part]).thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, count).forEach(lightest::add);
        for (Arrival arrival : arrivals.stream()
                .sorted(Comparator.comparingLong(one -> -one.file.size()))
                .toList()) {
            int part = lightest.remove();
            parts.get(part).add(arrival.file.path());
            sizes[part] += arrival.file.size() + 1;
            lightest.add(part);
        }
        drop();
        if (!Records.create(log, path, Records.of("parts", parts))) {
            throw new LandingException(List.of("another plan was made at the same time"));
        }
        log.tidy();
        return parts;
    }

    public List<Set<String>> load() throws IOException {
        if (!log.exists(path)) {
            throw new LandingException(List.of("there is no plan in " + log.location("") + "; make one first"));
        }
        return ((List<?>) requireNonNull(Records.read(log, path).get("parts")))
                .stream()
                        .map(part ->
                                ((List<?>) part).stream().map(String::valueOf).collect(Collectors.toSet()))
                        .toList();
    }

    public void drop() throws IOException {
        log.delete(path);
    }
}
