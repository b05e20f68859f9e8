<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ihdde</groupId>
    <artifactId>ihdde</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.ihdde.fmu</artifactId>
  <name>ihdde FMU exporter</name>
  <description>Writes a compiled model as an FMU, and verifies it</description>

  <properties>
    <!-- If true, the FMU's library is built only for this machine, and not optimized. -->
    <fmu.quick>false</fmu.quick>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.fmu.runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <!-- Only the build runs it. -->
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.translator</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>

    <!-- The master behind a verification runs in a child process, from jars that the bundle holds. -->
    <dependency>
      <groupId>org.siani.javafmi</groupId>
      <artifactId>fmu-wrapper</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- JavaFMI's own JNA has no library for ARM processors. -->
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.17.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.simpleframework</groupId>
      <artifactId>simple-xml</artifactId>
      <version>2.7.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>parts</id>
            <phase>compile</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="class.path" refid="maven.compile.classpath"/>
                <ant antfile="${project.basedir}/parts.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
