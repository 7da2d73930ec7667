package dev.rowpact.documents.internal.diff;

import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which column of one contract reads the same field of the data as which of the other. */
final class Pairing {
    private final Map<Integer, BoundColumn> sources = new HashMap<>();
    private final Map<Integer, BoundColumn> targets = new HashMap<>();

    Pairing(Schema source, Schema target, Fingerprints code) {
        if (source.isOfElements()) {
            source.columns().forEach(column -> pair(column, target.columns().get(column.index())));
            return;
        }
        Map<String, List<BoundColumn>> others = byLooseName(target);
        byLooseName(source).forEach((name, namesakes) -> {
            List<BoundColumn> candidates = others.getOrDefault(name, List.of());
            // Namesakes compete for a header, so they are matched as before only if none came or went.
            if (namesakes.size() == 1
                    && candidates.size() == 1
                    && matchesLoosely(source, namesakes.get(0), code)
                    && matchesLoosely(target, candidates.get(0), code)) {
                pair(namesakes.get(0), candidates.get(0));
            } else if (names(namesakes).equals(names(candidates))) {
                for (int i = 0; i < namesakes.size(); i++) {
                    pair(namesakes.get(i), candidates.get(i));
                }
            }
        });
    }

    @Nullable
    BoundColumn sourceOf(BoundColumn target) {
        return sources.get(target.index());
    }

    @Nullable
    BoundColumn targetOf(BoundColumn source) {
        return targets.get(source.index());
    }

    boolean pairs(BoundColumn source, BoundColumn target) {
        BoundColumn paired = targetOf(source);
        return paired != null && paired.index() == target.index();
    }

    boolean pairsInOrder(List<BoundColumn> source, List<BoundColumn> target) {
        return source.size() == target.size()
                && IntStream.range(0, source.size()).allMatch(i -> pairs(source.get(i), target.get(i)));
    }

    /** Whether each of the source's columns has its counterpart among the target's. */
    boolean isWithin(List<BoundColumn> source, List<BoundColumn> target) {
        return source.stream().allMatch(one -> target.stream().anyMatch(other -> pairs(one, other)));
    }

    /** Whether these of the target's columns stand in the order of their counterparts. */
    boolean keepsOrder(List<BoundColumn> target) {
        List<Integer> places = target.stream()
                .map(this::sourceOf)
                .filter(Objects::nonNull)
                .map(BoundColumn::index)
                .toList();
        return places.equals(places.stream().sorted().toList());
    }

    private void pair(BoundColumn source, BoundColumn target) {
        sources.put(target.index(), source);
        targets.put(source.index(), target);
    }

    private static Map<String, List<BoundColumn>> byLooseName(Schema schema) {
        return schema.columns().stream()
                .sorted(Comparator.comparing(BoundColumn::name))
                .collect(Collectors.groupingBy(column -> Names.loose(column.name())));
    }

    private static List<String> names(List<BoundColumn> columns) {
        return columns.stream().map(BoundColumn::name).toList();
    }

    /** A column without a type has one exact name. In a snapshot only its fingerprint tells. */
    private static boolean matchesLoosely(Schema schema, BoundColumn column, Fingerprints code) {
        return column.spec().matchesLoosely() && !Fingerprints.isOfData(code.ofType(schema, column));
    }
}
