<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>distribution</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- Modes are spelt out, since a checkout on Windows has none. -->
  <fileSets>
    <fileSet>
      <directory>${project.parent.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>bin/*</include>
        <include>recipes/*</include>
      </includes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${project.parent.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>licenses/**</include>
        <include>recipes/**/*.yml</include>
        <!-- What the manual links to or runs. -->
        <include>samples/**</include>
        <include>student-template/README*.md</include>
        <include>grader/src/main/resources/needle/grader/guard/allow-list.yaml</include>
      </includes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <!-- The paths that needle.grader.course.Kit names. -->
      <directory>${project.parent.basedir}</directory>
      <outputDirectory>course</outputDirectory>
      <includes>
        <include>problems/**</include>
        <include>reference/src/main/java/**</include>
        <include>student-template/**</include>
        <include>tests/target/classes/**</include>
        <include>tests/target/test-classes/**</include>
      </includes>
      <excludes>
        <exclude>student-template/target/**</exclude>
        <exclude>**/.idea/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <!-- A file set leaves this name out, whatever it is told. -->
      <source>${project.parent.basedir}/student-template/.gitignore</source>
      <outputDirectory>course/student-template</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </dependencySet>
  </dependencySets>
</assembly>
