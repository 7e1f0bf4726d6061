<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>needle</groupId>
    <artifactId>needle</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>needle-grader</artifactId>
  <name>Needle grader</name>
  <packaging>pom</packaging>

  <modules>
    <module>protocol</module>
    <module>worker</module>
    <module>core</module>
    <module>server</module>
    <module>cli</module>
  </modules>

  <properties>
    <jackson.version>2.23.0</jackson.version>
    <commonmark.version>0.33.0</commonmark.version>
    <test.forks>2</test.forks>
    <!-- Tests with this tag take too long for every build. The profile of the same name runs only them. -->
    <excludedGroups>long</excludedGroups>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <!-- Several libraries bring it, and a checkout and the distribution must end up with the same one. -->
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-api</artifactId>
        <version>2.0.20</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <forkCount>${test.forks}</forkCount>
            <systemPropertyVariables>
              <needle.home>${project.basedir}/../..</needle.home>
              <needle.worker>${project.basedir}/../target/lib/worker</needle.worker>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <forkCount>${test.forks}</forkCount>
            <classesDirectory>${project.build.outputDirectory}</classesDirectory>
            <systemPropertyVariables>
              <needle.home>${project.basedir}/../..</needle.home>
              <needle.worker>${project.basedir}/../target/lib/worker</needle.worker>
              <needle.version>${project.version}</needle.version>
              <maven.home>${maven.home}</maven.home>
              <maven.repo.local>${settings.localRepository}</maven.repo.local>
            </systemPropertyVariables>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <properties>
        <groups>long</groups>
        <excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>
