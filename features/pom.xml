<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ihdde</groupId>
    <artifactId>ihdde</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <name>ihdde features</name>

  <!-- The site holds these bundles and all that they need at run time, Eclipse itself aside. -->
  <dependencies>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.ui</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.verified</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.fmu</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.edit</artifactId>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.ecore.change</artifactId>
      <version>2.17.0</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <!-- Eclipse's own publisher builds the site. Tycho would do the same, but as a build extension
       it slows every build, and it fetches hundreds of artifacts by floating versions. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <silent>true</silent>
        </configuration>
        <executions>
          <execution>
            <id>contents</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <!-- The bundles that use these carry a copy. -->
              <excludeGroupIds>org.ejml,org.dhatim</excludeGroupIds>
              <excludeArtifactIds>commons-compress,commons-lang3</excludeArtifactIds>
              <outputProperty>site.bundles</outputProperty>
            </configuration>
          </execution>
          <execution>
            <id>publisher</id>
            <phase>package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/publisher</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.12</version></artifactItem>
                <artifactItem><groupId>org.bouncycastle</groupId><artifactId>bcpg-jdk18on</artifactId><version>1.80</version></artifactItem>
                <artifactItem><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><version>1.80</version></artifactItem>
                <artifactItem><groupId>org.bouncycastle</groupId><artifactId>bcutil-jdk18on</artifactId><version>1.80</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.500</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.app</artifactId><version>1.7.400</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin</artifactId><version>2.3.400</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin.equinox</artifactId><version>1.3.400</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.launcher</artifactId><version>1.7.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.artifact.repository</artifactId><version>1.5.700</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.core</artifactId><version>2.13.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.jarprocessor</artifactId><version>1.3.600</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata</artifactId><version>2.9.400</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata.repository</artifactId><version>1.5.600</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher</artifactId><version>1.9.500</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId><version>1.6.500</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.repository</artifactId><version>2.9.400</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.updatesite</artifactId><version>1.3.600</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.12.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.500</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.security</artifactId><version>1.4.700</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator</artifactId><version>1.5.500</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator.manipulator</artifactId><version>2.3.500</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.23.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi.compatibility.state</artifactId><version>1.2.1200</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.service.prefs</artifactId><version>1.1.2</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version></artifactItem>
                <artifactItem><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>1.10</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="site.xml">
                  <property name="version" value="${project.version}"/>
                  <property name="bundles" value="${site.bundles}"/>
                  <property name="target" value="${project.build.directory}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
