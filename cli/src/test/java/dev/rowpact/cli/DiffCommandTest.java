package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DiffCommandTest extends Commands {
    private Path order(String in, String components, String check) throws IOException {
        write(in + "/Limits.java", "class Limits { static boolean ok(int n) { return " + check + "; } }");
        return write(
                in + "/Order.java",
                IMPORTS + "@DataContract record Order(int id, " + components
                        + ") { @Check static boolean known(int id) { return Limits.ok(id); } }");
    }

    @Test
    void theStatusSaysWhetherTheChosenSideIsBroken() throws IOException {
        Path older = order("old", "@Between(min = 1, max = 100) int quantity", "n > 0");
        Path newer = order("new", "@Between(min = 1, max = 500) int quantity", "\n// Reformatted.\n n>0");

        assertThat(run("diff", older, newer)).isEqualTo(new Result(1, """
                quantity: the rule "between 1 and 100" became "between 1 and 500"
                  breaks consumers: "between 1 and 100" is no longer guaranteed
                1 change: none breaks producers, 1 breaks consumers
                """, ""));
        assertThat(run("diff", "--side", "producers", older, newer).status()).isZero();
        assertThat(run("diff", "--side", "consumers", older, newer).status()).isOne();
        assertThat(run("diff", older, older)).isEqualTo(new Result(0, "no changes\n", ""));

        JsonNode json = new ObjectMapper()
                .readTree(run("diff", "--format", "json", newer, older).out());
        assertThat(json.get("breaksProducers").asBoolean()).isTrue();
        assertThat(json.at("/changes/0/column").asText()).isEqualTo("quantity");
        assertThat(json.at("/changes/0/consumersReason").isNull()).isTrue();
    }

    @Test
    void anEditInAClassThatACheckCallsIsBreaking() throws IOException {
        Result result =
                run("diff", "--side", "producers", order("old", "int n", "n > 0"), order("new", "int n", "n > 1"));

        assertThat(result.status()).isOne();
        assertThat(result.out()).startsWith("id: the code of the rule \"known(id)\" is not known to be the same\n");
    }

    @Test
    void documentsAreComparedByWhatTheyMean() throws IOException {
        Path older = write(
                "old.json",
                "{\"fields\": [{\"name\": \"n\", \"type\": \"integer\", \"constraints\": {\"minimum\": 1}}]}");
        Path newer = write("new.yaml", "fields: [{name: n, type: integer, constraints: {exclusiveMinimum: 0}}]");

        assertThat(run("diff", older, newer).status()).isZero();
    }

    @Test
    void aContractThatCannotBeLoadedIsNoVerdict() throws IOException {
        Result result = run("diff", write("a.json", "{\"fields\": [{\"name\": \"n\"}]}"), folder.resolve("Gone.java"));

        assertThat(result).isEqualTo(new Result(2, "", "rowpact: Gone.java: no such file\n"));
    }
}
