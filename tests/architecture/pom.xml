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

  <artifactId>tests-architecture</artifactId>
  <name>ihdde architecture tests</name>

  <dependencies>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.ui</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>ihdde-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>${bnd.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
