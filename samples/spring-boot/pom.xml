<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, which needs Rowpact's jars installed. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>dev.rowpact.samples</groupId>
  <artifactId>order-upload</artifactId>
  <version>0</version>
  <description>Turns an uploaded CSV file or workbook into records, or lists its violations.</description>

  <properties>
    <java.version>17</java.version>
    <rowpact.version>0.1.0-SNAPSHOT</rowpact.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.rowpact</groupId>
        <artifactId>rowpact-bom</artifactId>
        <version>${rowpact.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.rowpact</groupId>
      <artifactId>rowpact-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rowpact</groupId>
      <artifactId>rowpact-excel</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Writes the tests' workbooks. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>order-upload</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.rowpact</groupId>
              <artifactId>rowpact-processor</artifactId>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
