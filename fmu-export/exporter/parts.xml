<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the parts that the exporter holds as resources, so that it finds them on any class path. -->
<project name="parts" default="parts" xmlns:unless="ant:unless">
  <property name="classes" location="${project.build.outputDirectory}"/>
  <property name="parts" location="${classes}/org/ihdde/fmu/internal/parts"/>
  <property name="timestamp" value="2026-01-01T00:00:00Z"/>
  <property name="sources" location="${project.build.directory}/sources"/>

  <target name="parts" depends="libraries, texts, master"/>

  <!-- What the program says goes into the failure, which even a quiet build shows. -->
  <macrodef name="run">
    <attribute name="class"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <local name="said"/>
      <local name="status"/>
      <java classname="@{class}" classpath="${class.path}" fork="true" outputproperty="said"
        resultproperty="status">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arguments/>
      </java>
      <fail message="${said}">
        <condition>
          <not>
            <equals arg1="${status}" arg2="0"/>
          </not>
        </condition>
      </fail>
      <echo message="${said}" unless:blank="${said}"/>
    </sequential>
  </macrodef>

  <target name="sources">
    <delete dir="${sources}"/>
    <copy todir="${sources}">
      <fileset dir="${basedir}/src/main/c"/>
    </copy>
    <run class="org.ihdde.translator.Translator">
      <arg path="${org.ihdde:org.ihdde.solver:jar}:${org.ihdde:org.ihdde.fmu.runtime:jar}"/>
      <arg value="org.ihdde.fmu.runtime.internal.Entry"/>
      <!-- Nothing prints a matrix, and doing so would need all of String.format. -->
      <arg value="org/ejml/.*\.toString"/>
      <arg file="${sources}/engine"/>
    </run>
    <mkdir dir="${parts}"/>
    <delete file="${parts}/sources.zip"/>
    <zip destfile="${parts}/sources.zip" basedir="${sources}" filesonly="true"
      modificationtime="${timestamp}"/>
  </target>

  <target name="libraries" depends="sources">
    <run class="org.ihdde.fmu.internal.Prebuild">
      <arg file="${parts}"/>
      <arg value="${fmu.quick}"/>
    </run>
  </target>

  <target name="texts">
    <echo file="${parts}/version.txt" message="${project.version}"/>
    <copy file="${basedir}/license.txt" todir="${parts}"/>
    <copy file="${basedir}/../../LICENSE" tofile="${parts}/Apache-2.0.txt"/>
    <copy file="/usr/share/doc/mingw-w64-common/copyright" tofile="${parts}/MinGW-w64.txt"
      failonerror="false" quiet="true"/>
  </target>

  <target name="master">
    <zip destfile="${parts}/master.jar" basedir="${classes}"
      includes="org/ihdde/fmu/internal/master/**" filesonly="true"
      modificationtime="${timestamp}"/>
    <copy file="${org.siani.javafmi:fmu-wrapper:jar}" tofile="${parts}/javafmi.jar"/>
    <copy file="${net.java.dev.jna:jna:jar}" tofile="${parts}/jna.jar"/>
    <copy file="${org.simpleframework:simple-xml:jar}" tofile="${parts}/simple-xml.jar"/>
  </target>
</project>
