package dev.rowpact.documents.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class JsonSchemaCheckTest {
    @Test
    void saysWhereAValueDoesNotFit() throws Exception {
        JsonSchemaCheck check = JsonSchemaCheck.of("""
                {"properties": {"n": {"$ref": "#/$defs/n"}, "s": {"pattern": "b+"}}, "$defs": {"n": {"type": "integer"}}}""");
        assertThat(check.test("{\"n\": 1, \"s\": \"abc\"}")).isTrue();
        assertThat(check.complaint("{\"n\": \"x\"}")).contains("/n", "integer");
        assertThat(check.complaint("{\"s\": \"x\"}")).contains("/s");
        assertThat(check.complaint("{} x")).isEqualTo("is not JSON");
    }

    @Test
    void aSchemaIsReadInItsOwnDraft() throws Exception {
        JsonSchemaCheck check = JsonSchemaCheck.of("""
                {"$schema": "http://json-schema.org/draft-04/schema#", "maximum": 3, "exclusiveMaximum": true}""");
        assertThat(List.of(check.test("2"), check.test("3"))).containsExactly(true, false);
        assertThatThrownBy(() -> JsonSchemaCheck.of("{\"type\": \"integr\"}"))
                .hasMessageContaining("no valid JSON Schema");
    }

    @Test
    void aSchemaWithoutEndPassesNothing() throws Exception {
        assertThat(JsonSchemaCheck.of("{\"$ref\": \"#\"}").test("1")).isFalse();
    }

    @Test
    void nothingIsFetched(@TempDir Path folder) throws Exception {
        String file =
                Files.writeString(folder.resolve("other.json"), "{}").toUri().toString();
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            for (String target : List.of(file, "http://127.0.0.1:" + server.getLocalPort() + "/other.json")) {
                for (String key : List.of("$ref", "$schema")) {
                    assertThatThrownBy(() -> JsonSchemaCheck.of("{\"" + key + "\": \"" + target + "\"}"))
                            .hasMessageContaining("nothing outside it is fetched");
                }
            }
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }
}
