package dev.rowpact.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, and a server on loopback that gives it one page or a folder of them, and notes whatever else it asks for. The catalog's tests compile it too. */
public final class Browser implements AutoCloseable {
    private static final String PAGE = "/page.html";

    public final ChromeDriver driver;
    public final List<String> otherRequests = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    private volatile Function<String, byte[]> pages = path -> null;

    /** Skips the test without Chromium, unless ROWPACT_TEST_CHROMIUM is "required". */
    public static Browser start() throws IOException {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> driver = onPath("chromedriver");
        boolean found = chromium.isPresent() && driver.isPresent();
        String missing = "chromium and chromedriver must be on the PATH";
        assertThat(found || !"required".equals(System.getenv("ROWPACT_TEST_CHROMIUM")))
                .withFailMessage(missing)
                .isTrue();
        assumeTrue(found, missing);
        return new Browser(chromium.orElseThrow(), driver.orElseThrow());
    }

    private Browser(File chromium, File chromedriver) throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.ALL.getName()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);

        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] page = pages.apply(exchange.getRequestURI().getPath());
                if (page == null) {
                    otherRequests.add(exchange.getRequestURI().toString());
                    exchange.sendResponseHeaders(404, -1);
                    return;
                }
                exchange.getResponseHeaders().add("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, page.length);
                exchange.getResponseBody().write(page);
            }
        });
        server.start();
    }

    public void open(String html, int width, boolean scripts) {
        pages = path -> path.equals(PAGE) ? html.getBytes(UTF_8) : null;
        visit(PAGE, width, scripts);
    }

    /** Opens a page without scripts, and serves the others in its folder. */
    public void open(Path page, int width) {
        pages = path -> {
            try {
                return Files.readAllBytes(page.resolveSibling(Path.of(path).getFileName()));
            } catch (IOException missing) {
                return null;
            }
        };
        visit("/" + page.getFileName(), width, false);
    }

    private void visit(String path, int width, boolean scripts) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
        driver.get("http://127.0.0.1:" + server.getAddress().getPort() + path);
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** The text of each match that is in view. */
    public List<String> shown(String selector) {
        return each(selector, "e.textContent.trim().replace(/\\s+/g, ' ')");
    }

    /** An expression's value for each match, {@code e}, that is in view. */
    public List<String> each(String selector, String expression) {
        Object values = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => "
                        + expression + ")",
                selector);
        return ((List<?>) values).stream().map(String::valueOf).toList();
    }

    /** What the console has shown since the last call. Whatever the policy blocked is there too. */
    public List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::toString)
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
        driver.quit();
    }

    private static Optional<File> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
