<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the parts that the exporter holds as resources, so that it finds them on any class path. -->
<project name="parts" default="parts" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="classes" location="${project.build.outputDirectory}"/>
  <property name="parts" location="${classes}/org/ihdde/fmu/internal/parts"/>
  <property name="timestamp" value="2026-01-01T00:00:00Z"/>

  <target name="parts" depends="libraries, engine, master"/>

  <macrodef name="library">
    <attribute name="platform"/>
    <attribute name="compiler"/>
    <attribute name="flags"/>
    <attribute name="required" default="true"/>
    <sequential>
      <local name="fresh"/>
      <uptodate property="fresh" targetfile="${parts}/@{platform}.bin">
        <srcfiles dir="${basedir}" includes="src/main/c/*, parts.xml"/>
      </uptodate>
      <delete file="${parts}/@{platform}.bin" unless:set="fresh"/>
      <apply executable="@{compiler}" parallel="true" failonerror="@{required}" unless:set="fresh">
        <arg line="-std=c11 -O2 -Wall -Wextra -Wno-unused-parameter -o"/>
        <arg file="${parts}/@{platform}.bin"/>
        <arg value="-I${java.home}/include"/>
        <arg value="-I${java.home}/include/linux"/>
        <arg value="-I${java.home}/include/darwin"/>
        <arg value="-I${java.home}/include/win32"/>
        <srcfile/>
        <arg line="@{flags}"/>
        <sort>
          <fileset dir="${basedir}/src/main/c" includes="*.c"/>
        </sort>
      </apply>
    </sequential>
  </macrodef>

  <target name="libraries">
    <!-- All copies of the library share a name, by which they find each other in a process. -->
    <property name="linux.flags"
      value="-shared -s -fPIC -fvisibility=hidden -Wl,-soname,libihdde-fmu.so.1,-z,defs,--no-as-needed"/>
    <property name="darwin.flags"
      value="-dynamiclib -fvisibility=hidden -install_name @rpath/libihdde-fmu.1.dylib"/>
    <property name="windows.flags"
      value="-shared -s -static-libgcc -D_WIN32_WINNT=0x0602 -Wl,--no-insert-timestamp"/>
    <!-- Before glibc 2.34 these two were libraries of their own. -->
    <property name="glibc.flags" value="-l:libdl.so.2 -l:libpthread.so.0"/>

    <condition property="processor" value="aarch64" else="x86_64">
      <os arch="aarch64"/>
    </condition>
    <condition property="windows">
      <os family="windows"/>
    </condition>
    <condition property="darwin">
      <os family="mac"/>
    </condition>
    <condition property="linux">
      <os name="Linux"/>
    </condition>
    <available property="linux.libraries" value="" file="/lib/ld-musl-${processor}.so.1"/>
    <property name="linux.libraries" value="${glibc.flags}"/>
    <property environment="env"/>
    <available property="mingw" file="x86_64-w64-mingw32-gcc" filepath="${env.PATH}"/>
    <available property="aarch64" file="aarch64-linux-gnu-gcc" filepath="${env.PATH}"/>

    <mkdir dir="${parts}"/>
    <library if:set="linux" platform="${processor}-linux" compiler="cc"
      flags="${linux.flags} ${linux.libraries}"/>
    <library if:set="darwin" platform="${processor}-darwin" compiler="cc" flags="${darwin.flags}"/>
    <library if:set="windows" platform="${processor}-windows" compiler="gcc"
      flags="${windows.flags}"/>
    <!-- A cross compiler that is only half installed must not break the build. -->
    <library if:set="mingw" platform="x86_64-windows" compiler="x86_64-w64-mingw32-gcc"
      flags="${windows.flags}" required="false"/>
    <library if:set="aarch64" platform="aarch64-linux" compiler="aarch64-linux-gnu-gcc"
      flags="${linux.flags} ${glibc.flags}" required="false"/>
  </target>

  <!-- A module of the reactor is a jar once it is packaged, and a folder before. -->
  <macrodef name="gather">
    <attribute name="module"/>
    <sequential>
      <local name="folder"/>
      <available property="folder" file="@{module}" type="dir"/>
      <copy todir="${project.build.directory}/engine" if:set="folder">
        <fileset dir="@{module}"/>
      </copy>
      <unzip src="@{module}" dest="${project.build.directory}/engine" unless:set="folder"/>
    </sequential>
  </macrodef>

  <!-- The jar is not compressed: the FMU is, and an instance starts sooner. -->
  <target name="engine">
    <delete dir="${project.build.directory}/engine"/>
    <delete file="${parts}/engine.jar"/>
    <gather module="${org.ihdde:org.ihdde.solver:jar}"/>
    <gather module="${org.ihdde:org.ihdde.fmu.runtime:jar}"/>
    <zip destfile="${parts}/engine.jar" basedir="${project.build.directory}/engine"
      excludes="META-INF/**, OSGI-OPT/**" compress="false" filesonly="true"
      modificationtime="${timestamp}"/>
    <copy tofile="${parts}/loader.bin" overwrite="true"
      file="${project.build.directory}/engine/org/ihdde/fmu/runtime/internal/EngineLoader.class"/>
    <checksum file="${parts}/engine.jar" algorithm="SHA-256" property="engine.id"/>
    <echo file="${parts}/engine.id" message="${engine.id}"/>
    <echo file="${parts}/version.txt" message="${project.version}"/>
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
