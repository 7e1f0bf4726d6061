<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>needle</groupId>
    <artifactId>needle</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>needle-tests</artifactId>
  <name>Needle suites</name>

  <dependencies>
    <dependency>
      <groupId>needle</groupId>
      <artifactId>needle-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- This module is the compiled course: the reference, and as its tests the suites with their support code. -->
    <sourceDirectory>../reference/src/main/java</sourceDirectory>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>../student-template/kit/support/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <sourceDirectories>../student-template/src/main/java</sourceDirectories>
          <testSourceDirectories>src/test/java,../student-template/src/test/java,../student-template/kit/support/java</testSourceDirectories>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../student-template/kit/support/java</source>
                <source>../student-template/src/test/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- `mvn -pl tests -P mutation test` plants small bugs in the reference and counts those the suites catch. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <targetClasses>needle.search.*</targetClasses>
              <targetTests>needle.tests.*Test,needle.hidden.*HiddenTest</targetTests>
              <!-- What the suites reach; docs/testing.md accounts for each survivor. -->
              <mutationThreshold>91</mutationThreshold>
              <threads>1</threads>
              <!-- A mutant that adds matches for ever should run out of memory soon. -->
              <jvmArgs>-Xmx256m</jvmArgs>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
