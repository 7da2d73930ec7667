package dev.rowpact.samples.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class UploadTest {
    private static final String HEADER = "order_id,country,quantity,ordered_on,shipped_on";
    private static final JsonNode ONE_ORDER = JsonMapper.shared().readTree("""
            [{"orderId": 7, "country": "DE", "quantity": 12, "orderedOn": "2024-03-01", "shippedOn": null}]""");

    @LocalServerPort
    private int port;

    private record Response(int status, JsonNode body) {
        List<String> violations() {
            return body.path("violations")
                    .valueStream()
                    .map(v -> v.path("row") + " " + v.path("column").asString() + " " + v.path("value"))
                    .toList();
        }
    }

    @Test
    void aValidCsvFileBecomesRecords() {
        assertThat(upload("orders.csv", csv("7,DE,12,2024-03-01,"))).isEqualTo(new Response(200, ONE_ORDER));
    }

    @Test
    void aValidWorkbookBecomesTheSameRecords() throws IOException {
        assertThat(upload("orders.xlsx", workbook("DE", 12))).isEqualTo(new Response(200, ONE_ORDER));
    }

    @Test
    void anInvalidCsvFileGetsItsViolations() {
        Response response =
                upload("orders.csv", csv("1,DE,12,2024-03-01,\n2,UK,270,2024-03-01,\n1,FR,many,2024-03-02,"));

        assertThat(response.status()).isEqualTo(422);
        assertThat(response.violations())
                .containsExactly("2 country \"UK\"", "2 quantity \"270\"", "3 orderId \"1\"", "3 quantity \"many\"");
    }

    @Test
    void anInvalidWorkbookGetsItsViolations() throws IOException {
        Response response = upload("orders.xlsx", workbook("UK", 270));

        assertThat(response.status()).isEqualTo(422);
        assertThat(response.violations()).containsExactly("1 country \"UK\"", "1 quantity \"270\"");
    }

    @Test
    void aMissingColumnIsAViolation() {
        Response response =
                upload("orders.csv", "order_id,country,ordered_on,shipped_on\n7,DE,2024-03-01,\n".getBytes(UTF_8));

        assertThat(response.status()).isEqualTo(422);
        assertThat(response.violations()).containsExactly("null quantity null");
    }

    @Test
    void everyViolationOfTheLargestFileIsListed() {
        assertThat(upload("orders.csv", rows(50_000, "UK")).violations()).hasSize(50_000);
    }

    @Test
    void aLongerFileIsRefusedAndNotCutShort() {
        assertThat(upload("orders.csv", rows(50_001, "DE")).status()).isEqualTo(413);
    }

    @Test
    void anUnreadableFileIsABadRequest() throws IOException {
        Response truncated = upload("orders.xlsx", Arrays.copyOf(workbook("DE", 12), 300));

        assertThat(truncated.status()).isEqualTo(400);
        assertThat(truncated.body().path("detail").asString()).contains("orders.xlsx");
        assertThat(upload("orders.csv", new byte[0]).status()).isEqualTo(400);
    }

    private static byte[] csv(String rows) {
        return (HEADER + "\n" + rows + "\n").getBytes(UTF_8);
    }

    private static byte[] rows(int count, String country) {
        return csv(IntStream.range(0, count)
                .mapToObj(id -> id + "," + country + ",1,2024-03-01,")
                .collect(joining("\n")));
    }

    private static byte[] workbook(String country, int quantity) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Orders");
            String[] names = HEADER.split(",");
            for (int column = 0; column < names.length; column++) {
                sheet.value(0, column, names[column]);
            }
            sheet.value(1, 0, 7);
            sheet.value(1, 1, country);
            sheet.value(1, 2, quantity);
            sheet.value(1, 3, LocalDate.of(2024, 3, 1));
            sheet.style(1, 3).format("yyyy-mm-dd").set();
        }
        return bytes.toByteArray();
    }

    private Response upload(String name, byte[] content) {
        LinkedMultiValueMap<String, Object> form = new LinkedMultiValueMap<>();
        form.add("file", new ByteArrayResource(content) {
            @Override
            public String getFilename() {
                return name;
            }
        });
        return RestClient.create()
                .post()
                .uri("http://127.0.0.1:{port}/orders", port)
                .body(form)
                .exchange((request, response) -> new Response(
                        response.getStatusCode().value(), JsonMapper.shared().readTree(response.getBody())));
    }
}
