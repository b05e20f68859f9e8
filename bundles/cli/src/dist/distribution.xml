<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the product in target/ihdde, and zips it. -->
<project default="zip">
  <property name="product" location="target/ihdde"/>
  <property name="root" location="../.."/>

  <!-- Java checks a signed jar on every start, and keeps its classes out of the shared archive. -->
  <macrodef name="copy-unsigned">
    <attribute name="artifact"/>
    <sequential>
      <local name="file"/>
      <basename property="file" file="${org.eclipse.emf:@{artifact}:jar}"/>
      <delete file="${product}/lib/${file}"/>
      <zip destfile="${product}/lib/${file}" modificationtime="${timestamp}">
        <zipfileset src="${org.eclipse.emf:@{artifact}:jar}" excludes="META-INF/**"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="layout">
    <delete dir="${product}"/>
    <copy todir="${product}/lib" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <type type="file"/>
      </restrict>
    </copy>
    <copy file="target/org.ihdde.cli-${version}.jar" tofile="${product}/lib/org.ihdde.cli.jar"/>
    <copy-unsigned artifact="org.eclipse.emf.common"/>
    <copy-unsigned artifact="org.eclipse.emf.ecore"/>
    <copy-unsigned artifact="org.eclipse.emf.ecore.xmi"/>
    <copy todir="${product}">
      <fileset dir="src/dist" includes="bin/**"/>
      <fileset dir="${root}" includes="README.md LICENSE docs/** examples/**"/>
    </copy>
    <fixcrlf file="${product}/bin/ihdde.bat" eol="crlf"/>
    <chmod file="${product}/bin/ihdde" perm="755"/>
  </target>

  <target name="zip" depends="layout">
    <delete file="target/ihdde-${version}.zip"/>
    <zip destfile="target/ihdde-${version}.zip" modificationtime="${timestamp}">
      <zipfileset dir="${product}" prefix="ihdde-${version}" excludes="bin/ihdde"/>
      <zipfileset dir="${product}" prefix="ihdde-${version}" includes="bin/ihdde" filemode="755"/>
    </zip>
  </target>
</project>
