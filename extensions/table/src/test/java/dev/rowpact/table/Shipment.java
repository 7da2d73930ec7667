package dev.rowpact.table;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

@DataContract
record Shipment(
        @Unique long id,
        String port,
        Shipment.Mode mode,
        @Between(min = -50, max = 50) int boxes,
        Integer pallets,
        double weight,
        BigDecimal fee,
        LocalDate sentOn,
        Instant seenAt,
        boolean insured) {

    enum Mode {
        SEA,
        AIR,
        RAIL
    }

    private static final List<String> PORTS = List.of("Oslo", "Århus", "東京", "a,\"b\"\nc", "Oslo Nord");

    static List<Shipment> random(long seed, int size) {
        Random random = new Random(seed);
        return IntStream.range(0, size)
                .mapToObj(row -> new Shipment(
                        (row - 7) * 1_000_003L,
                        orNull(random, PORTS.get(random.nextInt(PORTS.size()))),
                        orNull(random, Mode.values()[random.nextInt(3)]),
                        random.nextInt(101) - 50,
                        orNull(random, random.nextInt(5)),
                        random.nextInt(4000) / 8.0 - 100,
                        orNull(random, BigDecimal.valueOf(random.nextInt(2000) - 500, 2)),
                        orNull(random, LocalDate.ofEpochDay(random.nextInt(40) - 20)),
                        orNull(random, Instant.ofEpochSecond(random.nextInt(99), random.nextInt(3))),
                        random.nextBoolean()))
                .toList();
    }

    private static <V> V orNull(Random random, V value) {
        return random.nextInt(6) == 0 ? null : value;
    }
}
