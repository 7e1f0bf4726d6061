<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>needle</groupId>
  <artifactId>string-search</artifactId>
  <version>1.0.0</version>
  <name>String search</name>

  <properties>
    <!-- The language of test failures and style messages: en, ru or zh. -->
    <needle.lang>en</needle.lang>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Handout only: `needle handout` takes such parts out of their comments.
    <needle.kit>${project.basedir}/lib/needle-kit.jar</needle.kit>
    -->
  </properties>

  <!-- For the tests only. Your own code uses the JDK and nothing else. -->
  <dependencies>
    <!-- Handout only
    <dependency>
      <groupId>needle</groupId> <artifactId>needle-kit</artifactId> <version>1.0.0</version>
      <scope>system</scope> <systemPath>${needle.kit}</systemPath>
    </dependency>
    -->
    <dependency>
      <groupId>org.junit.jupiter</groupId> <artifactId>junit-jupiter</artifactId> <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId> <artifactId>junit-platform-launcher</artifactId> <version>1.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId> <artifactId>asm-commons</artifactId> <version>9.11.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId> <artifactId>snakeyaml</artifactId> <version>2.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.puppycrawl.tools</groupId> <artifactId>checkstyle</artifactId> <version>12.3.1</version>
      <scope>test</scope>
      <exclusions>
        <exclusion> <groupId>org.apache.maven.doxia</groupId> <artifactId>*</artifactId> </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>commons-logging</groupId> <artifactId>commons-logging</artifactId> <version>1.4.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin> <artifactId>maven-clean-plugin</artifactId> <version>3.5.0</version> </plugin>
      <plugin> <artifactId>maven-resources-plugin</artifactId> <version>3.5.0</version> </plugin>
      <plugin> <artifactId>maven-compiler-plugin</artifactId> <version>3.16.0</version> </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId> <version>3.5.6</version>
        <configuration>
          <!-- The heap is the grader's. The tests print their own report, so .mvn/jvm.config silences Surefire's. -->
          <argLine>-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-OmitStackTraceInFastThrow
            -Dfile.encoding=UTF-8 -Dneedle.lang=${needle.lang}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId> <version>3.6.0</version>
        <configuration>
          <configLocation>checkstyle.xml</configLocation>
          <propertyExpansion>needle.lang=${needle.lang}</propertyExpansion>
          <includeResources>false</includeResources> <includeTestResources>false</includeTestResources>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId> <artifactId>checkstyle</artifactId> <version>12.3.1</version>
          </dependency>
        </dependencies>
      </plugin>
      <!-- Template only: here the test kit is compiled from its sources, so that git holds no binary. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId> <artifactId>build-helper-maven-plugin</artifactId> <version>3.6.2</version>
        <executions>
          <execution>
            <goals> <goal>add-test-source</goal> <goal>add-test-resource</goal> </goals>
            <configuration>
              <sources> <source>kit/testkit/src/main/java</source> <source>kit/support/java</source> </sources>
              <resources>
                <resource> <directory>kit/testkit/src/main/resources</directory> </resource>
                <resource> <directory>kit/support/resources</directory> </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- End of template only -->
    </plugins>
  </build>
</project>
