package dev.rowpact.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A webhook on loopback that always gives one answer. */
final class Hook implements AutoCloseable {
    final List<String> posts = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    Hook(int status) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            posts.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
    }

    /** Runs the fixtures' pipeline on the one arrival. A file's time is part of what tells arrivals apart, and git does not keep it. */
    Workbench.Ran land(Workbench bench, String options) throws IOException, InterruptedException {
        Path arrival = Files.copy(
                bench.folder().resolve("stock.csv"),
                Files.createDirectories(bench.folder().resolve("land")).resolve("stock.csv"),
                StandardCopyOption.REPLACE_EXISTING);
        Files.setLastModifiedTime(arrival, FileTime.fromMillis(1_000_000));
        return bench.rowpact(
                Map.of("HOOK", "http://127.0.0.1:" + server.getAddress().getPort()),
                "land --config pipeline.yaml " + options);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
