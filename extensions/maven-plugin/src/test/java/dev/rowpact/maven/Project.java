package dev.rowpact.maven;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A Maven project in a folder, which the Maven that runs these tests builds in a process of its own. */
record Project(Path folder) {
    record Build(int status, String log) {
        Build passes() {
            assertThat(status).as(log).isZero();
            return this;
        }

        Build fails() {
            assertThat(status).as(log).isOne();
            return this;
        }

        Build says(String... parts) {
            assertThat(log).contains(parts);
            return this;
        }
    }

    Project module(String name) {
        return new Project(folder.resolve(name));
    }

    Project write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
        return this;
    }

    /** A workbook with the sheets First and Second, whose rows are given as lines of CSV. */
    Project workbook(String path, List<String> first, List<String> second) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "_rels/.rels",
                "<Relationships><Relationship Id='r' Type='%s/officeDocument' Target='xl/workbook.xml'/></Relationships>"
                        .formatted(relations),
                "xl/workbook.xml",
                "<workbook xmlns:r='%s'><sheets><sheet name='First' r:id='a'/><sheet name='Second' r:id='b'/></sheets></workbook>"
                        .formatted(relations),
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='%1$s/worksheet' Target='a.xml'/><Relationship Id='b' Type='%1$s/worksheet' Target='b.xml'/></Relationships>"
                        .formatted(relations),
                "xl/a.xml",
                sheet(first),
                "xl/b.xml",
                sheet(second));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(path)))) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return this;
    }

    private static String sheet(List<String> rows) {
        return rows.stream()
                .map(row -> "<row>" + row.replaceAll("([^,]+),?", "<c t='inlineStr'><is><t>$1</t></is></c>") + "</row>")
                .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>"));
    }

    Project edit(String path, String before, String after) throws IOException {
        String text = Files.readString(folder.resolve(path));
        assertThat(text).contains(before);
        return write(path, text.replace(before, after));
    }

    /** Other plugins have the versions that Rowpact's own build has fetched. */
    Project pom(String configuration, String... goals) throws IOException {
        return write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>shop</groupId><artifactId>%1$s</artifactId><version>1</version>
                  <properties>
                    <maven.compiler.release>17</maven.compiler.release>
                    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
                  </properties>
                  <dependencies>
                    <dependency><groupId>dev.rowpact</groupId><artifactId>rowpact-runtime</artifactId><version>%2$s</version></dependency>
                  </dependencies>
                  <build><plugins>
                    <plugin>
                      <groupId>dev.rowpact</groupId><artifactId>rowpact-maven-plugin</artifactId><version>%2$s</version>
                      <configuration>%3$s</configuration>
                      <executions><execution><goals>%4$s</goals></execution></executions>
                    </plugin>
                    <plugin>
                      <artifactId>maven-compiler-plugin</artifactId><version>%5$s</version>
                      <configuration><annotationProcessorPaths>
                        <path><groupId>dev.rowpact</groupId><artifactId>rowpact-processor</artifactId><version>%2$s</version></path>
                      </annotationProcessorPaths></configuration>
                    </plugin>
                    <plugin><artifactId>maven-resources-plugin</artifactId><version>%6$s</version></plugin>
                    <plugin><artifactId>maven-surefire-plugin</artifactId><version>%7$s</version></plugin>
                    <plugin><artifactId>maven-jar-plugin</artifactId><version>%8$s</version></plugin>
                  </plugins></build>
                </project>
                """.formatted(
                folder.getFileName(),
                setting("version"),
                configuration,
                Stream.of(goals).map(goal -> "<goal>" + goal + "</goal>").collect(Collectors.joining()),
                setting("compiler"),
                setting("resources"),
                setting("surefire"),
                setting("jar")));
    }

    Project modules(String... names) throws IOException {
        return write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>shop</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules>%s</modules>
                </project>
                """.formatted(
                Stream.of(names).map(name -> "<module>" + name + "</module>").collect(Collectors.joining())));
    }

    /** The build reaches no registry: the local repository of the outer build is its mirror of them all. */
    Build mvn(String... arguments) throws IOException, InterruptedException {
        write(
                "settings.xml",
                "<settings><mirrors><mirror><id>outer</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
                        .formatted(Path.of(setting("mirror")).toUri().toString().replace("&", "&amp;")));
        String maven = Path.of(setting("maven"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                .toString();
        List<String> command = new ArrayList<>(List.of(
                maven,
                "-B",
                "-ntp",
                "-c",
                "-s",
                "settings.xml",
                "-gs",
                "settings.xml",
                "-Dmaven.repo.local=" + setting("repository")));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("build.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        int status = builder.start().waitFor();
        return new Build(status, Files.readString(log, StandardCharsets.ISO_8859_1));
    }

    private static String setting(String name) {
        return requireNonNull(System.getProperty("builds." + name), "these tests run in mvn verify");
    }
}
