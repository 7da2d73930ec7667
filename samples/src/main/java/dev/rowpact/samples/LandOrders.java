package dev.rowpact.samples;

import dev.rowpact.pipeline.Landing;
import dev.rowpact.pipeline.LandingOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lets a good and a bad file arrive, and runs the pipeline. */
public final class LandOrders {
    private LandOrders() {}

    public static void main(String[] args) throws IOException {
        Path land = Files.createDirectories(Path.of("target/pipeline/land"));
        List<String> orders = Files.readAllLines(Path.of("samples/data/orders.csv"));
        Files.write(land.resolve("orders_east.csv"), orders.subList(0, 2));
        Files.write(land.resolve("orders_west.csv"), orders);

        LandingOptions options = LandingOptions.defaults().withCatalog(Path.of("target/pipeline/catalog.db"));
        System.out.println(
                Landing.of(Path.of("samples/data/pipeline.yaml"), options).run());
    }
}
