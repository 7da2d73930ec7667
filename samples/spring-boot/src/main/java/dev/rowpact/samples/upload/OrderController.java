package dev.rowpact.samples.upload;

import static java.util.Objects.requireNonNullElse;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

/** Accepts a file whole or not at all. */
@RestController
class OrderController {
    // Records and violations are held in memory, and a small compressed upload can hold very many rows.
    private static final int MAX_ROWS = 50_000;
    private static final ValidationOptions OPTIONS =
            ValidationOptions.defaults().withKeepAll().withRowLimit(MAX_ROWS + 1);

    @PostMapping("/orders")
    List<Order> upload(@RequestParam MultipartFile file) throws IOException {
        Source source = Source.of(file.getInputStream(), requireNonNullElse(file.getOriginalFilename(), "upload"));
        try (ValidRecords<Order> records = OrderContract.INSTANCE.read(source, OPTIONS)) {
            List<Order> orders = records.stream().toList();
            Report report = records.report();
            if (report.rows() > MAX_ROWS) {
                throw new ResponseStatusException(
                        HttpStatus.CONTENT_TOO_LARGE, "The file has more than " + MAX_ROWS + " rows");
            }
            report.orThrow();
            return orders;
        }
    }
}
