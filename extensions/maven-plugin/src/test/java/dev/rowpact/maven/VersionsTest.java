package dev.rowpact.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionsTest {
    @ParameterizedTest
    @CsvSource({
        "1.9.3,2.0.0,true",
        "v9,v10,true",
        "0.3,1-rc1,true",
        "1.1,1.2,false",
        "2,1,false",
        "'',1,false",
        "1,next,false",
        "1,01,false"
    })
    void onlyAGreaterFirstNumberIsAMajorRise(String before, String after, boolean rose) {
        assertThat(Versions.isMajorRise(before, after)).isEqualTo(rose);
    }
}
