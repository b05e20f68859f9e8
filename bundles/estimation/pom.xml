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

  <artifactId>org.ihdde.estimation</artifactId>
  <name>ihdde estimation</name>

  <dependencies>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihdde</groupId>
      <artifactId>org.ihdde.compiler</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
