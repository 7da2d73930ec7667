package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FixOptionsTest extends Commands {
    private Path contract;
    private Path data;

    @BeforeEach
    void writeFiles() throws IOException {
        contract = write("T.java", IMPORTS + "@DataContract record T(@Between(max = 5) int n) {}");
        data = write("data.csv", "n\n6\n");
    }

    @Test
    void fixCorrectsAndLogsOnlyWhenAskedTo() {
        assertThat(validate(contract, data).status()).isEqualTo(1);
        assertThat(validate(contract, "--fix", "--fix-log", folder.resolve("log.csv"), data)
                        .status())
                .isZero();
        assertThat(folder.resolve("log.csv"))
                .hasContent("row,line,column,oldValue,newValue,ruleId\n1,2,n,6,5,n.between\n");
    }

    @Test
    void aLogThatCannotWorkIsRefused() throws IOException {
        Path terms = write("terms.csv", "name\na\n");
        assertThat(validate(contract, "--fix-log", folder.resolve("log.csv"), data)
                        .err())
                .contains("--fix-log needs --fix");
        assertThat(validate(contract, "--fix", "--fix-log", folder.resolve("log.csv"), data, data)
                        .err())
                .contains("one input at a time");
        assertThat(validate(contract, "--fix", "--fix-log", terms, "--vocabulary", "v=" + terms, data)
                        .err())
                .contains("an output may never be an input");
    }
}
