<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- The style rules. `mvn checkstyle:check` shows what they find. The grader uses its own copy of this file. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="localeLanguage" value="${needle.lang}"/>
  <module name="LineLength">
    <property name="max" value="120"/>
  </module>
  <module name="TreeWalker">
    <!-- Names may be in any script. Variables are left alone, since textbooks call them N, M and R. -->
    <module name="TypeName">
      <property name="format" value="^\P{Ll}"/>
    </module>
    <module name="MethodName">
      <property name="format" value="^\P{Lu}"/>
    </module>

    <!-- Hard to read -->
    <module name="MethodLength">
      <property name="max" value="80"/>
      <property name="countEmpty" value="false"/>
    </module>
    <module name="OneStatementPerLine"/>
    <module name="SimplifyBooleanExpression"/>

    <!-- Left over -->
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>

    <!-- Usually a bug -->
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
  </module>
</module>
