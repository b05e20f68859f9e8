<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the zipped p2 site. The POM passes the version, the bundles and the target folder. -->
<project default="site">
  <property name="work" location="${target}/work"/>
  <property name="repository" location="${target}/repository"/>
  <!-- p2 escapes spaces itself. -->
  <property name="repository.url" value="file:${repository}"/>
  <property name="categories.url" value="file:${basedir}/category.xml"/>

  <!-- Runs an application in a small Equinox made of the jars in target/publisher. -->
  <macrodef name="eclipse">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${target}/publisher/org.eclipse.equinox.launcher.jar" fork="true"
          failonerror="true" timeout="300000">
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
        <sysproperty key="osgi.framework" value="file:${target}/publisher/org.eclipse.osgi.jar"/>
        <sysproperty key="osgi.install.area" file="${work}"/>
        <sysproperty key="osgi.configuration.area" file="${work}/configuration"/>
        <sysproperty key="osgi.bundles" value="${publisher.bundles}"/>
        <arg line="-nosplash -consoleLog -application @{application} -metadataRepository"/>
        <arg value="${repository.url}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="site">
    <delete dir="${work}"/>
    <delete dir="${repository}"/>
    <copy todir="${work}/source/plugins" flatten="true">
      <path path="${bundles}"/>
    </copy>
    <copy todir="${work}/source/features">
      <fileset dir="." includes="org.ihdde.*/feature.xml"/>
      <filterset>
        <filter token="version" value="${version}"/>
      </filterset>
    </copy>
    <pathconvert property="publisher.bundles" pathsep=",">
      <fileset dir="${target}/publisher" excludes="org.eclipse.osgi.jar"/>
      <firstmatchmapper>
        <regexpmapper from="(.*(felix\.scr|equinox\.(common|app))\.jar)" to="reference:file:\1@start"/>
        <globmapper from="*" to="reference:file:*"/>
      </firstmatchmapper>
    </pathconvert>

    <eclipse application="org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher">
      <arg line="-metadataRepositoryName ihdde -artifactRepositoryName ihdde -publishArtifacts"/>
      <arg value="-artifactRepository"/>
      <arg value="${repository.url}"/>
      <arg value="-source"/>
      <arg file="${work}/source"/>
    </eclipse>
    <eclipse application="org.eclipse.equinox.p2.publisher.CategoryPublisher">
      <arg value="-categoryDefinition"/>
      <arg value="${categories.url}"/>
    </eclipse>

    <delete file="${target}/ihdde-${version}-site.zip"/>
    <zip destfile="${target}/ihdde-${version}-site.zip" basedir="${repository}"/>
  </target>
</project>
